package dev.farfield.web.report;

import dev.farfield.core.Release;
import dev.farfield.documents.report.EvaluationReport;
import dev.farfield.documents.report.InputKind;
import dev.farfield.documents.report.Particulars;
import dev.farfield.documents.report.Provenance;
import dev.farfield.documents.report.ReportChanges;
import dev.farfield.documents.report.ReportFormat;
import dev.farfield.documents.report.ReportSetup;
import dev.farfield.documents.report.ReportStatus;
import dev.farfield.documents.report.Signature;
import dev.farfield.documents.report.SinceApproval;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.account.Accounts;
import dev.farfield.persistence.device.Approval;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.device.SignOff;
import dev.farfield.persistence.report.Issue;
import dev.farfield.persistence.report.IssueRequest;
import dev.farfield.persistence.report.IssuedReport;
import dev.farfield.persistence.report.IssuedReports;
import dev.farfield.persistence.report.Issuing;
import dev.farfield.persistence.settings.Settings;
import dev.farfield.web.http.Download;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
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
    Issuing issuing;

    @Inject
    IssuedReports issued;

    /** Returns the report of a revision as it stands, with no number. A null label means the current revision. */
    public Download preview(long deviceId, @Nullable String label, ReportChoices choices, ReportFormat format) {
        Revision revision = revisions.loadExplained(deviceId, label);
        EvaluationReport report = preview(revision, choices);
        String name = revision.device().identity().model() + " rev " + revision.label() + " RF exposure"
                + (report.particulars().status() instanceof ReportStatus.Draft ? " DRAFT" : "");
        return Download.of(name, format, report.render(format));
    }

    EvaluationReport preview(Revision revision, ReportChoices choices) {
        String customer = Objects.requireNonNullElseGet(choices.customer(), () -> usualCustomer(revision.deviceId()));
        ReportStatus standing = switch (revision.state()) {
            case DRAFT, IN_REVIEW -> new ReportStatus.Draft();
            case APPROVED -> new ReportStatus.Unissued();
            case SUPERSEDED, WITHDRAWN ->
                new ReportStatus.Retired(revision.state().label());
        };
        return report(revision, standing, choices.ruleSets(), customer, choices.measured());
    }

    /** Numbers a report of an approved revision, and stores it in every format. */
    public IssuedReport issue(Actor actor, long deviceId, String label, IssueRequest request) {
        return issuing.issue(actor, deviceId, label, request, this::files);
    }

    /** Returns an issued report, byte for byte as it was stored. */
    public Download issued(String number, ReportFormat format) {
        return Download.of(number, format, issued.file(number, format.extension()));
    }

    private Map<String, byte[]> files(Issue issue) {
        IssueRequest request = issue.request();
        ReportStatus standing =
                new ReportStatus.Issued(issue.number(), accounts.printedName(issue.issuedBy()), replacement(issue));
        EvaluationReport report =
                report(issue.revision(), standing, issue.ruleSets(), request.customer(), request.measured());
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (ReportFormat format : ReportFormat.values()) {
            files.put(format.extension(), report.render(format));
        }
        return files;
    }

    private ReportStatus.@Nullable Replacement replacement(Issue issue) {
        Issue.Replaced replaced = issue.replaced();
        if (replaced == null) {
            return null;
        }
        IssuedReport earlier = replaced.report();
        IssueRequest request = issue.request();
        ReportStatus unissued = new ReportStatus.Unissued();
        List<String> changes = ReportChanges.between(
                report(replaced.revision(), unissued, earlier.ruleSets(), earlier.customer(), earlier.measured()),
                report(issue.revision(), unissued, issue.ruleSets(), request.customer(), request.measured()));
        return new ReportStatus.Replacement(
                earlier.number(), LocalDate.ofInstant(earlier.issuedAt(), ZoneOffset.UTC), request.reason(), changes);
    }

    private EvaluationReport report(
            Revision revision, ReportStatus standing, List<String> ruleSets, String customer, List<String> measured) {
        SignOff signOff = revision.signOff();
        Approval approval = signOff.approval();
        Particulars particulars = new Particulars(
                standing,
                LocalDate.now(ZoneOffset.UTC),
                new ReportSetup(customer, "", InputKind.parse(measured), false, true, null),
                settings.current().decisionRule(),
                List.of(signature(
                        Objects.requireNonNullElse(signOff.submittedBy(), signOff.createdBy()),
                        Objects.requireNonNullElse(signOff.submittedAt(), signOff.createdAt()))),
                approval == null ? null : signature(approval.approvedBy(), approval.approvedAt()),
                new Provenance(
                        approval == null ? Release.version() : approval.softwareVersion(),
                        approval == null ? "" : approval.contentHash(),
                        List.of(),
                        List.of()),
                new SinceApproval(
                        revision.standing().cause(),
                        revision.device().ruleSets().stream()
                                .collect(Collectors.toMap(
                                        id -> id,
                                        id -> revision.standingIn(List.of(id)).verdictToday())),
                        List.of()));
        return EvaluationReport.of(
                Letterheads.of(settings), particulars, revision.device(), revision.result(), ruleSets);
    }

    private Signature signature(String username, Instant at) {
        return Signature.of(accounts.printedName(username), at, null);
    }

    private String usualCustomer(long deviceId) {
        List<String> customers = issued.customersOf(deviceId);
        return customers.size() == 1 ? customers.getFirst() : "";
    }
}
