package dev.farfield.web.tables;

import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Drafts;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.rules.Rules;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.http.Parameters;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Previews a file, and saves it whole as new devices, a new revision or added modes. */
@Named
@RequestScoped
public class ImportPage {
    @Inject
    HttpServletRequest request;

    @Inject
    CurrentUser user;

    @Inject
    Revisions revisions;

    @Inject
    Devices devices;

    @Inject
    Drafts drafts;

    @Inject
    Rules rules;

    private @Nullable Revision target;
    private @Nullable ImportPreview preview;
    private String savedAt = "";

    public void open() {
        Posted posted = new Posted(request);
        if (request.getParameter("device") != null) {
            target = revisions.load(Parameters.id(request, "device"), request.getParameter("revision"));
        }
        ImportPreview read = new ImportPreview(
                posted, target == null ? null : target.device(), isAdding(), new Evaluator(rules.current()));
        preview = read;
        if (posted.sent()
                && posted.text("action").equals("save")
                && read.getForm().isSound()) {
            Attempt.run(() -> savedAt = save(read.getDevices(), posted));
        }
    }

    public @Nullable ImportPreview getPreview() {
        return preview;
    }

    /** The revision that the import adds to or follows; null for new devices. */
    public @Nullable Revision getTarget() {
        return target;
    }

    public boolean isAdding() {
        return target != null && target.editable() && !"revision".equals(request.getParameter("as"));
    }

    /** Where the browser goes once the import is saved. */
    public String getSavedAt() {
        return savedAt;
    }

    private String save(List<Device> imported, Posted posted) {
        String reason = posted.text("reason").isEmpty() ? "Imported" : posted.text("reason");
        Revision revision = target;
        if (revision == null) {
            List<Long> ids = devices.createAll(user.actor(), imported, reason);
            return ids.size() == 1 ? "/device?id=" + ids.getFirst() : "/devices";
        }
        Revision saved = isAdding()
                ? drafts.edit(
                        user.actor(),
                        revision.deviceId(),
                        revision.label(),
                        Parameters.id(request, "version"),
                        imported.getFirst(),
                        reason)
                : devices.newRevision(user.actor(), revision.deviceId(), imported.getFirst(), reason);
        return "/device?id=" + saved.deviceId() + "&revision="
                + URLEncoder.encode(saved.label(), StandardCharsets.UTF_8);
    }
}
