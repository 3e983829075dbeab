package dev.farfield.web.report;

import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.report.EvaluationReport;
import dev.farfield.documents.report.InputKind;
import dev.farfield.documents.report.MarketName;
import dev.farfield.documents.report.SeparationStatement;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.report.IssueRequest;
import dev.farfield.persistence.report.IssuedReport;
import dev.farfield.persistence.report.IssuedReports;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.http.Parameters;
import dev.farfield.web.ui.Formats;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The reports page of a revision. Its one form goes to a download, or comes back here by POST to issue. */
@Named
@SuppressWarnings("NullAway.Init") // The view action load() fills the fields before anything reads them.
@RequestScoped
public class ReportsPage {

    @Inject
    HttpServletRequest request;

    @Inject
    CurrentUser user;

    @Inject
    Revisions revisions;

    @Inject
    EvaluationReports reports;

    @Inject
    IssuedReports issuedReports;

    private Revision revision;
    private EvaluationReport report;
    private List<IssuedReport> issued;
    private List<String> warnings;

    /** Runs before the page is drawn. A refusal to issue shows the form again as it was filled in. */
    public void load() {
        revision = revisions.load(Parameters.id(request, "id"), request.getParameter("revision"));
        report = reports.preview(revision, new ReportChoices(List.of(), request.getParameter("customer"), List.of()));
        warnings = report.warnings();
        if (posted() && Attempt.run(this::issue)) {
            Attempt.redirect("/reports?id=" + revision.deviceId() + "&revision=" + Formats.url(revision.label()));
        }
        issued = issuedReports.ofDevice(revision.deviceId());
    }

    private void issue() {
        // What was just typed may bring a warning of its own, and an issued report cannot be mended.
        if (!warnings.isEmpty() && !warnings.equals(ReportChoices.values(request, "warned"))) {
            throw new RefusedException("Nothing was issued. Read the warning below, then issue again to accept it.");
        }
        ReportChoices choices = ReportChoices.of(request);
        String reason = Objects.requireNonNullElse(request.getParameter("reason"), "");
        IssueRequest wanted = new IssueRequest(
                choices.ruleSets(),
                Objects.requireNonNullElse(choices.customer(), ""),
                choices.measured(),
                request.getParameter("replaces"),
                reason);
        String number = reports.issue(user.actor(), revision.deviceId(), revision.label(), wanted)
                .number();
        FacesContext.getCurrentInstance().addMessage(null, new FacesMessage("Issued report " + number + ".", ""));
    }

    private boolean posted() {
        return request.getMethod().equals("POST");
    }

    public Revision getRevision() {
        return revision;
    }

    public boolean isApproved() {
        return revision.state() == RevisionState.APPROVED;
    }

    public String getCustomer() {
        return report.particulars().customer();
    }

    public List<InputKind> getInputKinds() {
        return List.of(InputKind.values());
    }

    public String name(Assessment market) {
        return MarketName.of(market.edition());
    }

    public boolean covers(String ruleSet) {
        return !posted() || ReportChoices.values(request, "market").contains(ruleSet);
    }

    public boolean measured(String kind) {
        return ReportChoices.values(request, "measured").contains(kind);
    }

    public List<IssuedReport> getIssued() {
        return issued;
    }

    public List<IssuedReport> getInForce() {
        return issued.stream().filter(each -> each.replacedBy() == null).toList();
    }

    /** Names a report's markets; one that a later release no longer has keeps its id. */
    public String markets(IssuedReport issuedReport) {
        RuleBook book = RuleBook.standard();
        return issuedReport.ruleSets().stream()
                .map(id -> book.ids().contains(id) ? book.get(id).edition().name() : id)
                .collect(Collectors.joining(", "));
    }

    public List<SeparationStatement> getStatements() {
        return SeparationStatement.of(revision.device().exposure(), report.assessments());
    }

    public List<String> getWithheld() {
        return SeparationStatement.withheld(report.assessments());
    }

    public List<String> getWarnings() {
        return warnings;
    }

    public boolean isLabUnnamed() {
        return report.letterhead().name().isBlank();
    }
}
