package dev.farfield.web.module;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.module.GrantConditions;
import dev.farfield.core.module.RadioModule;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.antenna.CatalogueAntenna;
import dev.farfield.persistence.device.ModuleFit;
import dev.farfield.persistence.device.ModuleHosts;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.module.LibraryModule;
import dev.farfield.persistence.module.Modules;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import dev.farfield.web.faces.Typing;
import dev.farfield.web.picker.Suggestion;
import dev.farfield.web.picker.Suggestions;
import dev.farfield.web.ui.Formats;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Puts a module in a draft, or builds a new device on it, in one step. */
@Named
@ViewScoped
public class ModuleUsePage implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MOST_RANKED = 500;

    @Inject
    Modules modules;

    @Inject
    Antennas catalogue;

    @Inject
    Revisions revisions;

    @Inject
    ModuleHosts hosts;

    @Inject
    CurrentUser user;

    private final Typing typed = new Typing();
    private List<String> ruleSets = new ArrayList<>(List.of("fcc"));
    private @Nullable Suggestion module;
    private List<Suggestion> antennas = new ArrayList<>();
    private List<HostBandRow> bands = List.of();
    private String conditions = "";
    private @Nullable Host host;

    /** The draft that gets the module, at the version that was opened. */
    public record Host(long id, String model, String label, long version) implements Serializable {}

    public void open() {
        user.actor().require(Role.ENGINEER);
        typed.put("distanceCm", "20");
        if (!PageAddress.text("id").isEmpty()) {
            Revision draft = revisions.load(PageAddress.id("id"), PageAddress.text("revision"));
            host = new Host(draft.deviceId(), draft.device().identity().model(), draft.label(), draft.version());
        }
        if (!PageAddress.text("module").isEmpty()) {
            LibraryModule entry = modules.load(PageAddress.id("module"));
            module = new Suggestion(entry.id(), entry.module().name(), "");
            moduleChosen();
        }
    }

    public void moduleChosen() {
        if (module == null) {
            return;
        }
        RadioModule chosen = modules.load(module.id()).module();
        GrantConditions grant = chosen.grant();
        bands = chosen.bands().stream()
                .map(band -> new HostBandRow(band, grant))
                .toList();
        conditions = "The grant of " + chosen.name()
                + (grant.leastDistance() == null ? "" : " asks for " + grant.leastDistance() + " from people, and")
                + (grant.withOthers() ? " lets it" : " does not let it") + " transmit together with other radios.";
        antennasChosen();
    }

    /** Completes the antenna picker: first those that cover the most of the module's bands. */
    public List<Suggestion> antennas(String text) {
        List<Band> needed = bands.stream()
                .filter(HostBandRow::isNeedsAntenna)
                .map(HostBandRow::getBand)
                .toList();
        ToLongFunction<CatalogueAntenna> covered =
                entry -> needed.stream().filter(entry.antenna()::covers).count();
        return catalogue.find(text, MOST_RANKED).stream()
                .sorted(Comparator.comparingLong(covered).reversed())
                .limit(Suggestions.MOST)
                .map(entry -> Suggestion.of(
                        entry,
                        needed.isEmpty()
                                ? ""
                                : "Covers " + covered.applyAsLong(entry) + " of "
                                        + Formats.count(needed.size(), "band")))
                .toList();
    }

    public void antennasChosen() {
        Map<String, Antenna> offered = new LinkedHashMap<>();
        antennas.forEach(
                each -> offered.put("#" + each.id(), catalogue.load(each.id()).antenna()));
        if (host != null) {
            revisions
                    .load(host.id(), host.label())
                    .device()
                    .antennas()
                    .forEach(each -> offered.put("=" + each.name(), each));
        }
        bands.forEach(band -> band.offer(offered));
    }

    public void save() {
        Attempt.run(() -> {
            if (module == null) {
                throw new InvalidInputException("module", "choose a module");
            }
            String loss = typed.text("cableLossDb").replaceFirst("(?i)dB\\s*$", "");
            ModuleFit fit = new ModuleFit(
                    module.id(),
                    bands.stream()
                            .filter(HostBandRow::isUsed)
                            .map(HostBandRow::read)
                            .toList(),
                    loss.isBlank() ? 0 : InvalidInputException.at("cableLossDb", () -> Numbers.parse(loss)));
            requireAntennasInUse(fit);
            Revision draft = host == null
                    ? hosts.create(user.actor(), newDevice(), fit, null)
                    : hosts.add(user.actor(), host.id(), host.label(), host.version(), fit, null);
            Attempt.leave(
                    "The device has module " + module.name() + ", and follows changes to it.",
                    PageAddress.of("/device", draft));
        });
    }

    /** One that is dropped in silence would look as if it had been counted. */
    private void requireAntennasInUse(ModuleFit fit) {
        for (Suggestion antenna : antennas) {
            if (fit.bands().stream().noneMatch(use -> Objects.equals(use.antennaId(), antenna.id()))) {
                throw new InvalidInputException(
                        "antennas",
                        antenna.name() + " serves none of the bands in use: choose it for one, or remove it");
            }
        }
    }

    private Device newDevice() {
        return Device.of(new Identity(typed.text("model"), typed.text("manufacturer"), "", "", "A"))
                .withExposure(Exposure.at(
                        InvalidInputException.at("distanceCm", () -> Distance.parse(typed.text("distanceCm")))))
                .withRuleSets(ruleSets);
    }

    public Typing getTyped() {
        return typed;
    }

    public List<String> getRuleSets() {
        return ruleSets;
    }

    public void setRuleSets(List<String> ruleSets) {
        this.ruleSets = ruleSets;
    }

    public @Nullable Suggestion getModule() {
        return module;
    }

    public void setModule(@Nullable Suggestion module) {
        this.module = module;
    }

    public List<Suggestion> getAntennas() {
        return antennas;
    }

    public void setAntennas(@Nullable List<Suggestion> antennas) {
        this.antennas = antennas == null ? new ArrayList<>() : antennas;
    }

    public List<HostBandRow> getBands() {
        return bands;
    }

    public String getConditions() {
        return conditions;
    }

    /** Null for a new device. */
    public @Nullable Host getHost() {
        return host;
    }
}
