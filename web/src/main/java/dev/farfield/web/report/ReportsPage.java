package dev.farfield.web.report;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Basis;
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
import dev.farfield.persistence.report.ReportSources;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import dev.farfield.web.faces.Typing;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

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

    @Inject
    ReportSources sources;

    private final Typing typed = new Typing();
    private final Map<String, Boolean> covered = new LinkedHashMap<>();
    private final Map<String, Boolean> ticked =
            new HashMap<>(Map.of("annexes", true, "fixed", false, "perMarket", false));
    private String[] measured = {};
    private Revision revision;
    private EvaluationReport report;
    private List<String> missing;
    private List<IssuedReport> issued;
    private List<String> earlier;

    /** The form starts from the device's last report, or else from its projects' customer. */
    @PostConstruct
    void load() {
        revision = revisions.load(PageAddress.id("id"), PageAddress.text("revision"));
        revision.result().assessments().forEach(market -> covered.put(market.ruleSet(), true));
        issued = issuedReports.ofDevice(revision.deviceId());
        earlier = sources.approvedBefore(revision);
        IssueRequest usual = issued.isEmpty()
                ? new IssueRequest(List.of(), reports.usualCustomer(revision.deviceId()), List.of(), null, "")
                : issued.getFirst().choices();
        String customer = Objects.requireNonNullElse(PageAddress.request().getParameter("customer"), usual.customer());
        preview(new IssueRequest(List.of(), customer, List.of(), null, ""));
        typed.put("customer", customer);
        typed.put(
                "customerAddress",
                customer.equals(usual.customer())
                                && report.setup().applicantAddress().isEmpty()
                        ? Objects.toString(usual.customerAddress(), "")
                        : "");
        ticked.put("fixed", usual.isFixed());
        typed.put("changeFrom", PageAddress.text("changeFrom"));
    }

    public void download(String format) {
        Attempt.run(() -> {
            IssueRequest wanted = wanted("", "");
            preview(wanted);
            Attempt.redirect(PageAddress.of("/download/report", revision)
                    + ReportChoices.query(wanted, ticked("perMarket")) + "&format=" + format);
        });
    }

    /** An issued report cannot be mended, so what was just typed is checked too. */
    public void issue() {
        Attempt.run(() -> {
            IssueRequest wanted = wanted(typed.text("replaces"), typed.text("reason"));
            preview(wanted);
            if (!missing.isEmpty()) {
                throw new RefusedException(
                        "Nothing was issued, because the report has characters that no font can print.");
            }
            if (!getUnconfirmed().isEmpty() && !ticked("unconfirmed")) {
                throw new RefusedException(
                        "Nothing was issued. Confirm the figures first, or tick that the report may say they are unconfirmed.");
            }
            List<IssuedReport> made = ticked("perMarket")
                    ? reports.issuePerMarket(user.actor(), revision.deviceId(), revision.label(), wanted)
                    : List.of(reports.issue(user.actor(), revision.deviceId(), revision.label(), wanted));
            Attempt.leave(
                    (made.size() == 1 ? "Issued report " : "Issued reports ")
                            + made.stream().map(IssuedReport::number).collect(Collectors.joining(", ")) + ".",
                    PageAddress.of("/reports", revision));
        });
    }

    private IssueRequest wanted(String replaces, String reason) {
        String address = typed.text("customerAddress");
        return new IssueRequest(
                markets(),
                typed.text("customer"),
                List.of(measured),
                replaces,
                reason,
                address.isBlank() ? null : address,
                ticked("fixed"),
                ticked("annexes"),
                typed.text("changeFrom"),
                typed.text("grant"));
    }

    private void preview(IssueRequest request) {
        report = reports.preview(revision, request);
        missing = report.warnings();
    }

    private boolean ticked(String name) {
        return ticked.getOrDefault(name, false);
    }

    public Map<String, Boolean> getTicked() {
        return ticked;
    }

    /** The revisions that a change report can start from. */
    public List<String> getEarlier() {
        return earlier;
    }

    public List<String> getUnconfirmed() {
        return report.unconfirmed();
    }

    public String getKnownAddress() {
        return report.setup().applicantAddress().replace("\n", ", ");
    }

    public boolean isPortable() {
        return revision.result().assessments().stream().allMatch(market -> market.basis() == Basis.EXEMPTION);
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

    /** The characters that no font has. */
    public List<String> getMissing() {
        return missing;
    }

    public boolean isLabUnnamed() {
        return report.letterhead().name().isBlank();
    }
}
