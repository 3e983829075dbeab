package dev.farfield.web.report;

import dev.farfield.core.Release;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.rules.Edition;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.report.ComparisonReport;
import dev.farfield.documents.report.MarketName;
import dev.farfield.documents.report.ProjectStatusReport;
import dev.farfield.documents.report.ReportFormat;
import dev.farfield.documents.report.layout.Document;
import dev.farfield.documents.validation.Validation;
import dev.farfield.documents.validation.ValidationReport;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.account.Accounts;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.device.Standing;
import dev.farfield.persistence.project.Cell;
import dev.farfield.persistence.project.Certification;
import dev.farfield.persistence.project.MarketStatus;
import dev.farfield.persistence.project.OtherRevision;
import dev.farfield.persistence.project.Project;
import dev.farfield.persistence.project.ProjectDetails;
import dev.farfield.persistence.project.ProjectDevice;
import dev.farfield.persistence.project.Projects;
import dev.farfield.persistence.rules.Rules;
import dev.farfield.persistence.settings.Settings;
import dev.farfield.web.http.Download;
import dev.farfield.web.http.RevisionAddress;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the comparison, project status and validation PDFs, for the pages and the API alike. */
@ApplicationScoped
public class SummaryReports {

    @Inject
    Revisions revisions;

    @Inject
    Projects projects;

    @Inject
    Rules rules;

    @Inject
    Settings settings;

    @Inject
    Accounts accounts;

    /** Compares two revisions, each given as a device's id and a label, such as 7:B. */
    public Download comparison(String from, String to) {
        ComparisonReport report =
                new ComparisonReport(Letterheads.of(settings), side("from", from), side("to", to), today());
        Document document = report.document();
        return Download.of("Comparison of " + document.subject(), ReportFormat.PDF, document.pdf());
    }

    public Download projectStatus(long projectId) {
        Project project = projects.load(projectId);
        RuleBook book = rules.current();
        List<ProjectStatusReport.Line> lines = project.devices().stream()
                .flatMap(device -> device.cells().stream().map(cell -> line(device, cell, book)))
                .toList();
        ProjectDetails details = project.details();
        ProjectStatusReport report = new ProjectStatusReport(
                Letterheads.of(settings),
                details.name(),
                details.customer(),
                details.owner(),
                details.dueDate(),
                details.notes(),
                lines,
                today());
        return Download.of(
                details.name() + " status " + report.date(),
                ReportFormat.PDF,
                report.document().pdf());
    }

    /** Runs the reference cases now, and reports on that run. */
    public Download validation(Actor actor) {
        ValidationReport report = new ValidationReport(
                Letterheads.of(settings),
                Validation.run(rules.current()),
                Release.version(),
                accounts.printedName(actor.username()));
        return Download.of(
                "Farfield " + report.softwareVersion() + " validation " + today(),
                ReportFormat.PDF,
                report.document().pdf());
    }

    private ComparisonReport.Side side(String field, String reference) {
        Revision revision = RevisionAddress.parse(field, reference).load(revisions);
        return new ComparisonReport.Side(
                revision.device(),
                revision.result(),
                revision.standing().headline(),
                revision.standing().cause(),
                revision.signOff().approval() != null,
                revision.standing().stillTrue());
    }

    private static ProjectStatusReport.Line line(ProjectDevice device, Cell cell, RuleBook book) {
        MarketStatus standing = cell.market();
        Edition edition = book.get(standing.ruleSet()).edition();
        Standing today = Objects.requireNonNullElse(cell.standing(), device.standing());
        String review = (cell.standing() == null ? device.state().label() : today.headline())
                + (device.newerRevision() == null ? "" : "; a newer revision exists");
        List<String> doubts = new ArrayList<>(today.causes());
        OtherRevision approved = device.approved();
        if (approved != null) {
            doubts.add((approved.headline() + ". " + approved.standing().cause()).strip());
        }
        doubts.addAll(cell.doubts());
        Verdict verdict = switch (standing.status()) {
            case PASS -> Verdict.PASS;
            case FAIL -> Verdict.FAIL;
            case NEEDS_TESTING -> Verdict.NEEDS_TESTING;
            case NOT_ASSESSED -> null;
        };
        return new ProjectStatusReport.Line(
                device.model(),
                device.revision(),
                review,
                today.stillTrue(),
                MarketName.of(edition),
                verdict,
                standing.totalRatio(),
                standing.causeMode() == null ? "" : standing.causeRadio() + " / " + standing.causeMode(),
                progress(cell),
                doubts);
    }

    private static String progress(Cell cell) {
        Certification certification = cell.certification();
        if (certification == null) {
            return "";
        }
        return Stream.of(cell.progress(), certification.reference(), Objects.toString(certification.date(), ""))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static LocalDate today() {
        return LocalDate.now(ZoneOffset.UTC);
    }
}
