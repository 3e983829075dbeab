package dev.farfield.web.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Identity;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.portfolio.Lookalikes;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.device.edit.Conditions;
import dev.farfield.web.device.edit.Typed;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import dev.farfield.web.http.Parameters;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Backs /device-new: an empty device, or with ?from=, a copy of another. */
@Named
@RequestScoped
public class NewDevicePage {
    @Inject
    Lookalikes lookalikes;

    @Inject
    HttpServletRequest request;

    @Inject
    CurrentUser user;

    @Inject
    Devices devices;

    @Inject
    Revisions revisions;

    private final Map<String, String> fields = new HashMap<>(Map.of("distance", "20"));
    private List<String> markets = List.of("fcc");
    private @Nullable Revision original;

    public void open() {
        user.actor().require(Role.ENGINEER);
        original = getOriginal();
    }

    public void create() {
        Attempt.run(() -> {
            Typed typed = new Typed(fields);
            Identity identity = Identity.of(typed.text("model"));
            Revision source = getOriginal();
            Revision created = source == null
                    ? devices.create(user.actor(), blank(identity, typed), null)
                    : devices.copy(user.actor(), source.deviceId(), source.label(), identity.model(), null);
            lookalikes.ofDevices(List.of(created.deviceId())).forEach(Attempt::warn);
            Attempt.redirect(PageAddress.of("/device", created));
        });
    }

    private Device blank(Identity identity, Typed typed) {
        if (markets.isEmpty()) {
            throw new InvalidInputException("markets", "tick at least one");
        }
        return Conditions.change(Device.of(identity), typed).withRuleSets(markets);
    }

    public @Nullable Revision getOriginal() {
        String from = request.getParameter("from");
        if (original == null && from != null && !from.isEmpty()) {
            original = revisions.load(Parameters.id(request, "from"), request.getParameter("revision"));
        }
        return original;
    }

    public Map<String, String> getFields() {
        return fields;
    }

    public List<String> getMarkets() {
        return markets;
    }

    public void setMarkets(List<String> markets) {
        this.markets = markets;
    }
}
