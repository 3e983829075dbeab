package dev.farfield.web.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Result;
import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.device.Saved;
import dev.farfield.persistence.device.Seen;
import dev.farfield.persistence.device.Versions;
import dev.farfield.persistence.history.HistoryLog;
import dev.farfield.persistence.portfolio.Lookalikes;
import dev.farfield.persistence.review.Comment;
import dev.farfield.persistence.review.Comments;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.device.edit.Typed;
import dev.farfield.web.error.Problem;
import dev.farfield.web.faces.PageAddress;
import dev.farfield.web.http.Requests;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Backs /device. It keeps nothing between requests: each names the revision and the version that the user saw, so a
 * page that has been open for days still saves, on any node, and an edit over someone else's is caught.
 */
@Named
@RequestScoped
public class DevicePage {
    @Inject
    Lookalikes lookalikes;

    @Inject
    CurrentUser user;

    @Inject
    Revisions revisions;

    @Inject
    Devices devices;

    @Inject
    HistoryLog history;

    @Inject
    Commands commands;

    @Inject
    Comments comments;

    private final List<Answer> answers = new ArrayList<>();
    private @Nullable Revision revision;
    private @Nullable Digests digests;
    private @Nullable ModeGrid grid;
    private String warning = "";
    private @Nullable List<Comment> openComments;
    private String others = "";
    private String location = "";

    public void open() {
        revision = load();
    }

    /** Carries out the actions that the page posted, in order. With none, it only redraws. */
    public void apply() {
        // A view without state has no token; a form on another site cannot send this header.
        if (!Requests.isAjax(PageAddress.request())) {
            throw new ForbiddenException("Edits are accepted from the device page only.");
        }
        Seen seen = new Seen(PageAddress.id("id"), typed().text("revision"), typed().whole("version"));
        NewNames names = new NewNames();
        boolean merged = false;
        for (Typed action : typed().actions()) {
            try {
                Saved saved = run(seen, names.applyTo(action));
                revision = saved.revision();
                answers.add(names.saved(action, saved.changed() ? String.valueOf(revision.version()) : ""));
                seen = new Seen(seen.deviceId(), seen.label(), revision.version());
                merged = saved.overOthers();
                if (saved.changed() && !action.text("fccId").isEmpty()) {
                    warning = String.join(" ", lookalikes.ofDevices(List.of(seen.deviceId())));
                }
            } catch (InvalidInputException e) {
                answers.add(Answer.invalid(e));
            } catch (RuntimeException e) {
                answers.add(Answer.refused(Problem.refusalIn(e).orElseThrow(() -> e)));
                revision = null;
                break;
            }
            // The later actions were typed without sight of the other change, so the page checks them first.
            if (merged) {
                break;
            }
        }
        if (merged) {
            others = "Someone else has changed this revision too. You now see both changes.";
        } else if (getRevision().version() != seen.version()) {
            others = history.latest(seen.deviceId(), getRevision().id())
                    .map(entry -> entry.username() + ": " + entry.action() + ".")
                    .orElse("This revision has changed.");
        }
    }

    private Saved run(Seen seen, Typed action) {
        String reason = typed().text("reason").isEmpty() ? null : typed().text("reason");
        String command = action.text("command");
        if (command.equals("new-draft")) {
            Revision draft = devices.newRevision(user.actor(), seen.deviceId(), seen.label(), reason);
            location = PageAddress.of("/device", draft);
            return new Saved(draft, false, false);
        }
        if (command.equals("archive") || command.equals("unarchive")) {
            devices.archive(user.actor(), seen.deviceId(), command.equals("archive"), reason);
            return new Saved(load(), false, false);
        }
        return commands.run(user.actor(), seen, action, reason);
    }

    public Revision getRevision() {
        if (revision == null) {
            revision = load();
        }
        return revision;
    }

    public Device getDevice() {
        return getRevision().device();
    }

    public Result getResult() {
        return getRevision().result();
    }

    public boolean isEditable() {
        return getRevision().editable() && user.isEngineer();
    }

    public ModeGrid getGrid() {
        if (grid == null) {
            grid = ModeGrid.of(getDevice(), getResult(), getComments(), isEditable(), getDigests());
        }
        return grid;
    }

    /** The reviewers' comments that nobody has resolved yet. */
    public List<Comment> getComments() {
        if (openComments == null) {
            openComments = comments.open(getRevision().id());
        }
        return openComments;
    }

    public Digests getDigests() {
        if (digests == null) {
            digests = Digests.shown(typed().text("shown"));
        }
        return digests;
    }

    public List<Answer> getAnswers() {
        return answers;
    }

    /** What someone else has done since the page was drawn; empty if nothing. */
    public String getWarning() {
        return warning;
    }

    public String getOthers() {
        return others;
    }

    /** The page to go to, where an action made another revision. */
    public String getLocation() {
        return location;
    }

    public String getStamp() {
        return Versions.stampOf(getRevision());
    }

    Typed typed() {
        return new Typed(FacesContext.getCurrentInstance().getExternalContext().getRequestParameterMap());
    }

    private Revision load() {
        String label = typed().text("revision");
        return revisions.load(PageAddress.id("id"), label.isEmpty() ? null : label);
    }
}
