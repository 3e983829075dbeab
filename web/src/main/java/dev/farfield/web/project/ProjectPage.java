package dev.farfield.web.project;

import dev.farfield.persistence.device.Drafts;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.project.MarketStatus;
import dev.farfield.persistence.project.Project;
import dev.farfield.persistence.project.ProjectDevice;
import dev.farfield.persistence.project.Projects;
import dev.farfield.persistence.project.Status;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.portfolio.Address;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Comparator;
import java.util.List;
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

    private @Nullable Project project;
    private List<String> markets = List.of();
    private List<Blocker> blockers = List.of();

    /** A cell that does not pass. */
    public record Blocker(ProjectDevice device, MarketStatus standing) {}

    public void open() {
        if (Address.text("id").isEmpty()) {
            Attempt.redirect("/project-edit");
            return;
        }
        Project loaded = projects.load(Address.id("id"));
        if (Address.request().getMethod().equals("POST")) {
            act(loaded);
            Attempt.redirect("/project?id=" + loaded.id());
        }
        project = loaded;
        markets = loaded.markets();
        blockers = loaded.devices().stream()
                .flatMap(device -> device.cells().stream().map(cell -> new Blocker(device, cell.market())))
                .filter(each -> each.standing().status() != Status.PASS)
                .sorted(Comparator.comparing(Blocker::standing, MarketStatus.BY_SEVERITY.reversed()))
                .toList();
    }

    private void act(Project loaded) {
        for (String archived : Address.posted("archived")) {
            Attempt.run(() -> projects.archive(user.actor(), loaded.id(), Boolean.parseBoolean(archived), null));
        }
        for (String market : Address.posted("assess")) {
            Attempt.run(() -> assess(loaded, market));
        }
    }

    /** Adds a market to the draft that was on the page, whichever revision the project looks at by now. */
    private void assess(Project loaded, String market) {
        Revision draft = revisions.load(loaded.device(Address.id("device")).deviceId(), Address.text("revision"));
        List<String> markets = Stream.concat(draft.device().ruleSets().stream(), Stream.of(market))
                .distinct()
                .toList();
        drafts.edit(
                user.actor(),
                draft.deviceId(),
                draft.label(),
                draft.version(),
                draft.device().withRuleSets(markets),
                "Needed by the project " + loaded.details().name());
    }

    public @Nullable Project getProject() {
        return project;
    }

    public List<String> getMarkets() {
        return markets;
    }

    public List<Blocker> getBlockers() {
        return blockers;
    }

    public boolean isEditable() {
        return project != null && !project.archived() && user.isEngineer();
    }
}
