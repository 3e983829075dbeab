package dev.farfield.web.report;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.documents.report.EvaluationReport;
import dev.farfield.documents.report.InputKind;
import dev.farfield.documents.report.MarketName;
import dev.farfield.documents.report.SeparationStatement;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.report.IssueRequest;
import dev.farfield.persistence.report.IssuedReport;
import dev.farfield.persistence.report.IssuedReports;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import dev.farfield.web.faces.Typing;
import dev.farfield.web.ui.Formats;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The reports page of a revision. Its one form leads to a download, or issues a numbered report. */
@Named
@RequestScoped
public class ReportsPage {
    @Inject
    CurrentUser user;

    @Inject
    Revisions revisions;

    @Inject
    EvaluationReports reports;

    @Inject
    IssuedReports issuedReports;

    private final Typing typed = new Typing();
    private final Map<String, Boolean> covered = new LinkedHashMap<>();
    private String[] measured = {};
    private Revision revision;
    private EvaluationReport report;
    private List<IssuedReport> issued;

    @PostConstruct
    void load() {
        revision = revisions.load(PageAddress.id("id"), PageAddress.text("revision"));
        revision.result().assessments().forEach(market -> covered.put(market.ruleSet(), true));
        issued = issuedReports.ofDevice(revision.deviceId());
        preview(PageAddress.request().getParameter("customer"));
        typed.put("customer", report.setup().applicant());
    }

    public void download(String format) {
        Attempt.run(() -> {
            StringBuilder address = new StringBuilder(PageAddress.of("/download/report", revision));
            markets().forEach(market -> address.append("&market=").append(Formats.url(market)));
            Stream.of(measured).forEach(kind -> address.append("&measured=").append(Formats.url(kind)));
            preview(typed.text("customer"));
            Attempt.redirect(address + "&customer=" + Formats.url(typed.text("customer")) + "&format=" + format);
        });
    }

    public void issue() {
        Attempt.run(() -> {
            // What was just typed may bring a warning of its own, and an issued report cannot be mended.
            String warned = typed.text("warned");
            preview(typed.text("customer"));
            if (!getWarnings().isEmpty() && !warned.equals(typed.text("warned"))) {
                throw new RefusedException(
                        "Nothing was issued. Read the warning below, then issue again to accept it.");
            }
            IssueRequest wanted = new IssueRequest(
                    markets(), typed.text("customer"), List.of(measured), typed.text("replaces"), typed.text("reason"));
            String number = reports.issue(user.actor(), revision.deviceId(), revision.label(), wanted)
                    .number();
            Attempt.leave("Issued report " + number + ".", PageAddress.of("/reports", revision));
        });
    }

    private void preview(@Nullable String customer) {
        report = reports.preview(revision, new ReportChoices(List.of(), customer, List.of()));
        typed.put("warned", Integer.toString(report.warnings().hashCode()));
    }

    private List<String> markets() {
        List<String> markets = covered.keySet().stream().filter(covered::get).toList();
        if (markets.isEmpty()) {
            throw new InvalidInputException("markets", "choose at least one");
        }
        return markets;
    }

    public Revision getRevision() {
        return revision;
    }

    public Typing getTyped() {
        return typed;
    }

    /** The ticks, by rule set. */
    public Map<String, Boolean> getCovered() {
        return covered;
    }

    public String[] getMeasured() {
        return measured;
    }

    public void setMeasured(String[] measured) {
        this.measured = measured;
    }

    public List<InputKind> getInputKinds() {
        return List.of(InputKind.values());
    }

    public String name(Assessment market) {
        return MarketName.of(market.edition());
    }

    public List<IssuedReport> getIssued() {
        return issued;
    }

    public List<IssuedReport> getInForce() {
        return issued.stream().filter(each -> each.replacedBy() == null).toList();
    }

    public List<SeparationStatement> getStatements() {
        return SeparationStatement.of(report);
    }

    public List<String> getWithheld() {
        return SeparationStatement.withheld(report);
    }

    public List<String> getWarnings() {
        return report.warnings();
    }

    public boolean isLabUnnamed() {
        return report.letterhead().name().isBlank();
    }
}
