package dev.farfield.web.report;

import dev.farfield.documents.report.EvaluationReport;
import dev.farfield.documents.report.LabTemplate;
import dev.farfield.documents.report.ReportChanges;
import dev.farfield.documents.report.ReportFormat;
import dev.farfield.documents.report.ReportStatus;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.account.Accounts;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.report.Issue;
import dev.farfield.persistence.report.IssueRequest;
import dev.farfield.persistence.report.IssuedReport;
import dev.farfield.persistence.report.IssuedReports;
import dev.farfield.persistence.report.Issuing;
import dev.farfield.persistence.report.ReportFiles;
import dev.farfield.persistence.settings.LabFile;
import dev.farfield.persistence.settings.Settings;
import dev.farfield.web.http.Download;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Makes and issues evaluation reports from stored revisions, for the pages and the API alike. */
@ApplicationScoped
public class EvaluationReports {

    @Inject
    Revisions revisions;

    @Inject
    Settings settings;

    @Inject
    Accounts accounts;

    @Inject
    ReportContents contents;

    @Inject
    Issuing issuing;

    @Inject
    IssuedReports issued;

    /** Returns the report of a revision as it stands, with no number. A null label means the current revision. */
    public Download preview(long deviceId, @Nullable String label, ReportChoices choices, ReportFormat format) {
        Revision revision = revisions.loadExplained(deviceId, label);
        EvaluationReport report = preview(revision, choices.request(() -> usualCustomer(deviceId)));
        String name = revision.device().identity().model() + " rev " + revision.label() + " RF exposure"
                + (report.particulars().status() instanceof ReportStatus.Draft ? " DRAFT" : "");
        return choices.perMarket()
                ? new Download(name + ".zip", "application/zip", zip(report, format))
                : Download.of(name, format, render(report, format));
    }

    EvaluationReport preview(Revision revision, IssueRequest request) {
        ReportStatus status = switch (revision.state()) {
            case DRAFT, IN_REVIEW -> new ReportStatus.Draft();
            case APPROVED -> new ReportStatus.Unissued();
            case SUPERSEDED, WITHDRAWN ->
                new ReportStatus.Retired(revision.state().label());
        };
        return contents.report(revision, issuing.addressed(request), status, LocalDate.now(ZoneOffset.UTC));
    }

    /** Returns what issuing a report with these choices would warn of. */
    public List<String> warnings(long deviceId, String label, IssueRequest request) {
        return warnings(preview(revisions.load(deviceId, label), request));
    }

    /** Numbers a report of an approved revision, and stores it in every format. */
    public IssuedReport issue(Actor actor, long deviceId, String label, IssueRequest request) {
        return issuing.issue(actor, deviceId, label, request, this::files);
    }

    /** The same for each market alone. */
    public List<IssuedReport> issuePerMarket(Actor actor, long deviceId, String label, IssueRequest request) {
        return issuing.issuePerMarket(actor, deviceId, label, request, this::files);
    }

    /** Returns an issued report, byte for byte as it was stored. */
    public Download issued(String number, ReportFormat format) {
        return Download.of(number, format, issued.file(number, format.extension()));
    }

    /** Returns the customer of the device's projects, where they agree on one. */
    String usualCustomer(long deviceId) {
        List<String> customers = issued.customersOf(deviceId);
        return customers.size() == 1 ? customers.getFirst() : "";
    }

    private byte[] render(EvaluationReport report, ReportFormat format) {
        Optional<LabFile> template =
                format == ReportFormat.DOCX ? settings.file(LabFile.Purpose.REPORT_TEMPLATE) : Optional.empty();
        return report.render(
                format, template.map(file -> LabTemplate.of(file.content())).orElse(null));
    }

    private byte[] zip(EvaluationReport report, ReportFormat format) {
        var out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (EvaluationReport each : report.perMarket()) {
                zip.putNextEntry(new ZipEntry(each.assessments().getFirst().ruleSet() + "." + format.extension()));
                zip.write(render(each, format));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private ReportFiles files(Issue issue) {
        LocalDate date = LocalDate.ofInstant(issue.issuedAt(), ZoneOffset.UTC);
        ReportStatus status = new ReportStatus.Issued(
                issue.number(), accounts.printedName(issue.issuedBy()), replacement(issue, date));
        EvaluationReport report = contents.report(issue.revision(), issue.request(), status, date);
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (ReportFormat format : ReportFormat.values()) {
            files.put(format.extension(), render(report, format));
        }
        return new ReportFiles(files, warnings(report));
    }

    private static List<String> warnings(EvaluationReport report) {
        return Stream.concat(
                        report.warnings().stream()
                                .map(warning -> warning + " An administrator can add a font in the lab's settings."),
                        report.unconfirmed().stream()
                                .map(what -> "The verdict rests on unconfirmed figures, and the report says so: " + what
                                        + ". A table can be confirmed on the Rules page."))
                .toList();
    }

    private ReportStatus.@Nullable Replacement replacement(Issue issue, LocalDate date) {
        Issue.Replaced replaced = issue.replaced();
        if (replaced == null) {
            return null;
        }
        IssuedReport earlier = replaced.report();
        ReportStatus unissued = new ReportStatus.Unissued();
        List<String> changes = ReportChanges.between(
                contents.report(replaced.revision(), earlier.choices(), unissued, date),
                contents.report(issue.revision(), issue.request(), unissued, date));
        return new ReportStatus.Replacement(
                earlier.number(),
                LocalDate.ofInstant(earlier.issuedAt(), ZoneOffset.UTC),
                issue.request().reason(),
                changes);
    }
}
