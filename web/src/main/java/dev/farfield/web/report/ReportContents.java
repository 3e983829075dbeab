package dev.farfield.web.report;

import dev.farfield.core.Release;
import dev.farfield.documents.report.EarlierFiling;
import dev.farfield.documents.report.EvaluationReport;
import dev.farfield.documents.report.InputKind;
import dev.farfield.documents.report.Particulars;
import dev.farfield.documents.report.Provenance;
import dev.farfield.documents.report.ReportSetup;
import dev.farfield.documents.report.ReportStatus;
import dev.farfield.documents.report.Signature;
import dev.farfield.documents.report.SinceApproval;
import dev.farfield.documents.report.layout.Logo;
import dev.farfield.persistence.account.Accounts;
import dev.farfield.persistence.device.Approval;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.SignOff;
import dev.farfield.persistence.evidence.Attachments;
import dev.farfield.persistence.report.IssueRequest;
import dev.farfield.persistence.report.IssuedReport;
import dev.farfield.persistence.report.IssuedReports;
import dev.farfield.persistence.report.ReportSources;
import dev.farfield.persistence.rules.Rules;
import dev.farfield.persistence.settings.Settings;
import dev.farfield.persistence.settings.SignatureImages;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers all that an evaluation report states about a stored revision. */
@ApplicationScoped
public class ReportContents {

    @Inject
    Settings settings;

    @Inject
    Accounts accounts;

    @Inject
    SignatureImages images;

    @Inject
    ReportSources sources;

    @Inject
    IssuedReports issued;

    @Inject
    Attachments attachments;

    @Inject
    Rules rules;

    EvaluationReport report(Revision revision, IssueRequest request, ReportStatus status, LocalDate date) {
        SignOff signOff = revision.signOff();
        Approval approval = signOff.approval();
        boolean signed = status instanceof ReportStatus.Issued;
        Instant prepared = Objects.requireNonNullElseGet(signOff.submittedAt(), Instant::now);
        Particulars particulars = new Particulars(
                status,
                date,
                new ReportSetup(
                        request.customer(),
                        Objects.requireNonNullElse(request.customerAddress(), ""),
                        InputKind.parse(request.measured()),
                        request.isFixed(),
                        request.hasAnnexes(),
                        earlier(revision, request)),
                settings.current().decisionRule(),
                sources.authors(revision).stream()
                        .map(author -> signature(author, prepared, signed))
                        .toList(),
                approval == null ? null : signature(approval.approvedBy(), approval.approvedAt(), signed),
                new Provenance(
                        approval == null ? Release.version() : approval.softwareVersion(),
                        approval == null ? "" : approval.contentHash(),
                        List.of(),
                        attachments.ofRevision(revision.id()).stream()
                                .map(file -> new Provenance.CitedFile(file.name(), file.about(), file.sha256()))
                                .toList()),
                since(revision));
        return EvaluationReport.of(
                Letterheads.of(settings), particulars, revision.device(), revision.result(), request.ruleSets());
    }

    private SinceApproval since(Revision revision) {
        return new SinceApproval(
                revision.standing().cause(),
                revision.device().ruleSets().stream()
                        .collect(Collectors.toMap(
                                id -> id, id -> revision.standingIn(List.of(id)).verdictToday())),
                rules.current().all().stream()
                        .flatMap(set -> set.tables().stream())
                        .filter(table -> table.check() != null)
                        .toList());
    }

    private Signature signature(String username, Instant at, boolean signed) {
        Logo image = signed
                ? images.of(username).map(file -> Logo.of(file.content())).orElse(null)
                : null;
        return Signature.of(accounts.printedName(username), at, image);
    }

    private @Nullable EarlierFiling earlier(Revision revision, IssueRequest request) {
        String label = request.changeFrom();
        if (label == null) {
            return null;
        }
        Revision earlier = sources.earlier(revision, label);
        Map<String, List<String>> reports = new HashMap<>();
        for (IssuedReport report : issued.ofDevice(revision.deviceId()).reversed()) {
            if (report.revision().equals(label)) {
                String cited = report.number() + " of " + LocalDate.ofInstant(report.issuedAt(), ZoneOffset.UTC)
                        + (report.replacedBy() == null ? "" : " (replaced by " + report.replacedBy() + ")");
                report.ruleSets()
                        .forEach(id -> reports.computeIfAbsent(id, key -> new ArrayList<>())
                                .add(cited));
            }
        }
        Map<String, List<String>> grants = new HashMap<>();
        if (request.grant().isEmpty()) {
            sources.grants(earlier)
                    .forEach(grant -> grants.computeIfAbsent(grant.ruleSet(), key -> new ArrayList<>())
                            .add(grant.reference() + " of " + grant.date() + ", for revision " + grant.revision()));
        } else {
            rules.current().ids().forEach(id -> grants.put(id, List.of(request.grant())));
        }
        return new EarlierFiling(earlier.device(), earlier.result(), reports, grants);
    }
}
