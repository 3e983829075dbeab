package dev.farfield.web.project;

import dev.farfield.persistence.device.Drafts;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.device.Standing;
import dev.farfield.persistence.portfolio.Turns;
import dev.farfield.persistence.portfolio.Turns.Turn;
import dev.farfield.persistence.project.MarketStatus;
import dev.farfield.persistence.project.Project;
import dev.farfield.persistence.project.ProjectDevice;
import dev.farfield.persistence.project.Projects;
import dev.farfield.persistence.project.Status;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A project's matrix, and the buttons on it that need no form of their own. */
@Named
@RequestScoped
public class ProjectPage {
    @Inject
    Projects projects;

    @Inject
    Revisions revisions;

    @Inject
    Drafts drafts;

    @Inject
    CurrentUser user;

    @Inject
    Turns turns;

    private @Nullable Map<Long, Turn> turnOf;
    private @Nullable Project project;
    private @Nullable List<Blocker> blockers;

    /** A cell that does not pass. */
    public record Blocker(
            ProjectDevice device,
            MarketStatus market,
            @Nullable Standing standing) {}

    public void open() {
        if (PageAddress.text("id").isEmpty()) {
            Attempt.redirect("/project-edit");
        }
    }

    public void archive(boolean archived) {
        change(() -> projects.archive(user.actor(), getProject().id(), archived, null));
    }

    /** Adds a market to the draft that was on the page, whichever revision the project looks at by now. */
    public void assess() {
        change(() -> {
            long deviceId = getProject().device(PageAddress.id("device")).deviceId();
            Revision draft = revisions.load(deviceId, PageAddress.text("revision"));
            List<String> markets = Stream.concat(
                            draft.device().ruleSets().stream(), Stream.of(PageAddress.text("market")))
                    .distinct()
                    .toList();
            drafts.edit(
                    user.actor(),
                    deviceId,
                    draft.label(),
                    draft.version(),
                    draft.device().withRuleSets(markets),
                    "Needed by the project " + getProject().details().name());
        });
    }

    private void change(Runnable action) {
        if (Attempt.run(action)) {
            Attempt.redirect("/project?id=" + getProject().id());
        }
    }

    /** The dialogs about one of its devices name the project as "project". */
    public Project getProject() {
        if (project == null) {
            project = projects.load(PageAddress.id(PageAddress.text("project").isEmpty() ? "id" : "project"));
        }
        return project;
    }

    public List<String> getMarkets() {
        return getProject().markets();
    }

    public List<Blocker> getBlockers() {
        if (blockers == null) {
            blockers = getProject().devices().stream()
                    .flatMap(device ->
                            device.cells().stream().map(cell -> new Blocker(device, cell.market(), cell.standing())))
                    .filter(each -> each.market().status() != Status.PASS)
                    .sorted(Comparator.comparing(Blocker::market, MarketStatus.BY_SEVERITY.reversed()))
                    .toList();
        }
        return blockers;
    }

    /** Who has to act on a device that blocks the project. */
    public String toAct(ProjectDevice device) {
        if (turnOf == null) {
            turnOf = turns.of(
                    getBlockers().stream().map(each -> each.device().deviceId()).toList());
        }
        Turn turn = Objects.requireNonNull(turnOf.get(device.deviceId()));
        String owner = getProject().details().owner();
        boolean pinnedBehind = turn.approved() && !turn.revision().equals(device.revision());
        return pinnedBehind && !owner.isEmpty() ? owner + ", who owns this project" : turn.who(device.revision());
    }

    public List<Concern> getConcerns() {
        return Concern.in(getProject());
    }

    public boolean isEditable() {
        return !getProject().archived() && user.isEngineer();
    }
}
