package dev.farfield.documents.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.rules.RuleBook;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a report says of its own reliability. */
class ReportStandingTest {

    private static final Device BASE = Samples.device(20, List.of("fcc", "eu"), Samples.mode("Link", 2412, 2412, 30));
    private static final String CAUSE = "Antenna PCB has changed.";

    private static EvaluationReport report(Device device, ReportStatus status, SinceApproval since) {
        return Samples.report(Samples.NO_LAB, Samples.particulars(status, Samples.PLAIN, since), device);
    }

    @Test
    void aPassThatIsNoLongerTrueSaysSoOnEveryPageAndGivesNoStatement() {
        EvaluationReport report = report(
                BASE, new ReportStatus.Unissued(), new SinceApproval(CAUSE, Map.of("fcc", Verdict.FAIL), List.of()));
        assertThat(ReadBack.pages(report.render(ReportFormat.PDF))).allMatch(page -> page.contains("out of date"));
        assertThat(ReadBack.both(report))
                .allSatisfy(text -> assertThat(text)
                        .contains(
                                "Conclusion: Out of date, and would fail today",
                                CAUSE,
                                "19.9 9.0 Pass Fail",
                                "(uncontrolled environment) in the European Union (EU).",
                                "no statement for the United States (FCC), where the recorded result no longer holds")
                        .doesNotContain("Conclusion: Pass"));
    }

    @Test
    void aPassThatStillHoldsGivesTheCause() {
        assertThat(ReadBack.pdf(report(BASE, new ReportStatus.Unissued(), new SinceApproval(CAUSE, Map.of(), List.of()))
                        .document()))
                .contains("Conclusion: Pass (out of date)", CAUSE);
    }

    @Test
    void aWithdrawnRevisionHasNoPassAndNoStatement() {
        assertThat(ReadBack.pdf(report(BASE, new ReportStatus.Retired("Withdrawn"), SinceApproval.NOTHING)
                        .document()))
                .contains("Conclusion: Withdrawn", "Do not file this copy")
                .doesNotContain("This equipment meets");
    }

    @Test
    void anUnconfirmedTableGetsOneSentenceUntilTheLabHasCheckedIt() {
        Device earbud = Samples.device(0.5, List.of("ised-6"), Samples.mode("BLE", 2402, 2480, 0));
        EvaluationReport open = report(earbud, new ReportStatus.Unissued(), SinceApproval.NOTHING);
        assertThat(open.unconfirmed()).containsExactly("Exemption closer than 20 cm (mW), RSS-102 Issue 6");
        assertThat(ReadBack.pdf(open.document()))
                .containsOnlyOnce("checked against")
                .doesNotContain("nconfirmed");

        SinceApproval checked = new SinceApproval(
                "", Map.of(), RuleBook.standard().get("ised-6").exemptionTables());
        assertThat(ReadBack.pdf(
                        report(earbud, new ReportStatus.Unissued(), checked).document()))
                .doesNotContain("checked against");
    }
}
