package dev.farfield.web.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Result;
import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.history.HistoryLog;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.device.edit.Typed;
import dev.farfield.web.http.Parameters;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Backs /device. It keeps nothing between requests: each edit names the revision and the version that the user saw, so
 * a page that has been open for days still saves, and an edit over someone else's is caught.
 */
@Named
@RequestScoped
public class DevicePage {
    @Inject
    HttpServletRequest request;

    @Inject
    CurrentUser user;

    @Inject
    Revisions revisions;

    @Inject
    HistoryLog history;

    @Inject
    Commands commands;

    private @Nullable Revision revision;
    private @Nullable Grid grid;
    private Outcome outcome = Outcome.SHOWN;

    public void open() {
        revision = load();
    }

    /** Carries out the command that the page posted. With none, it only redraws. */
    public void apply() {
        // A view without state has no token; a form on another site cannot send this header.
        if (!"partial/ajax".equals(request.getHeader("Faces-Request"))) {
            throw new ForbiddenException("Edits are accepted from the device page only.");
        }
        Typed typed = typed();
        try {
            if (typed.whole("version") != getRevision().version()) {
                outcome = changedMeanwhile();
            } else if (typed.has("command")) {
                Revision changed = commands.run(user.actor(), getRevision(), typed);
                outcome = changed.id() == getRevision().id() ? Outcome.SAVED : Outcome.movedTo(changed);
                revision = changed;
            }
        } catch (InvalidInputException e) {
            outcome = Outcome.invalid(e);
        } catch (StaleEditException e) {
            revision = load();
            outcome = changedMeanwhile();
        } catch (RefusedException | ForbiddenException | NotFoundException e) {
            outcome = Outcome.refused(String.valueOf(e.getMessage()));
        }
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

    public Grid getGrid() {
        if (grid == null) {
            grid = Grid.of(getDevice(), getResult(), isEditable(), typed().text("shown"));
        }
        return grid;
    }

    public Outcome getOutcome() {
        return outcome;
    }

    Typed typed() {
        Map<String, String> parameters =
                FacesContext.getCurrentInstance().getExternalContext().getRequestParameterMap();
        return new Typed(parameters);
    }

    private Revision load() {
        String label = typed().text("revision");
        return revisions.load(Parameters.id(request, "id"), label.isEmpty() ? null : label);
    }

    private Outcome changedMeanwhile() {
        String latest = history.ofDevice(getRevision().deviceId(), null, 1).stream()
                .map(entry -> " Latest change, by " + entry.username() + ": " + entry.action() + ".")
                .findFirst()
                .orElse("");
        return Outcome.stale("This revision was changed while you had it open; you now see it as it is." + latest);
    }
}
