package dev.farfield.documents.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Verdict;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The revision comparison and the project status. */
class SummaryReportsTest {

    private static final LocalDate TODAY = LocalDate.of(2026, 3, 2);

    @Test
    void aComparisonGivesBothResultsTheCauseAndTheChangedInput() {
        Device before = Samples.device(20, List.of("fcc", "ised-6"), Samples.mode("Link", 2412, 2412, 30));
        Device after = Samples.device(20, List.of("fcc", "ised-6", "eu"), Samples.mode("Link", 2412, 2412, 35))
                .withIdentity(before.identity().withRevision("B"));
        ComparisonReport report = new ComparisonReport(
                Samples.NO_LAB,
                new ComparisonReport.Side(
                        before, Samples.EVALUATOR.evaluate(before), "Approved and still true", "", true, true),
                new ComparisonReport.Side(
                        after, Samples.EVALUATOR.evaluate(after), "Fails as a draft", "", false, false),
                TODAY);
        assertThat(ReadBack.pdf(report.document()))
                .contains(
                        "DRAFT",
                        "Sample, revision A to B",
                        "Pass → Fail, as a draft",
                        "Canada (ISED Issue 6) Pass 37.1 12.2 Fail 117.2 21.7 +5.00",
                        "European Union (EU) Not assessed – – Pass",
                        "FCC Power +5.00",
                        "30 dBm conducted 35 dBm conducted",
                        "not a ruling");
    }

    @Test
    void aComparisonSaysWhichRevisionIsOutOfDateAndWhy() {
        Device device = Samples.device(20, List.of("fcc"), Samples.mode("Link", 2412, 2412, 30));
        ComparisonReport.Side stale = new ComparisonReport.Side(
                device,
                Samples.EVALUATOR.evaluate(device),
                "Was approved, but would fail today",
                "Antenna PCB has changed.",
                true,
                false);
        assertThat(ReadBack.pdf(new ComparisonReport(Samples.NO_LAB, stale, stale, TODAY).document()))
                .containsSubsequence(
                        "Sample, revision A is out of date",
                        "Was approved, but would fail today. Antenna PCB has changed.",
                        "Verdict unchanged: Pass, as recorded");
    }

    @Test
    void aProjectsStatusNamesWhatBlocksIt() {
        assertThat(status(line("Canada", Verdict.FAIL, 1.172, true), line("Japan", null, null, true)))
                .contains(
                        "Failing",
                        "0 passing, 1 failing, 0 needing testing and 1 not assessed",
                        "Gateway, revision B fails in Canada; look first at Wi-Fi / HT20.",
                        "Canada Fail 117.2 Planned",
                        "Japan Not assessed –",
                        "2026-03-01 (past)");
    }

    @Test
    void aProjectIsOnlyDoneWhenEverythingPassesAndIsApproved() {
        assertThat(status(line("Japan", Verdict.PASS, 0.1, true))).contains("All pass and are approved");
        assertThat(status(line("Japan", Verdict.PASS, 0.1, false)))
                .contains(
                        "not all on a current approval",
                        "Japan Pass, no current approval",
                        "revision B: Revision A: Approved as failing.");
        assertThat(status(line("Japan", null, null, true))).contains("Compliance not yet shown");
        assertThat(status()).contains("Nothing to assess");
    }

    private static ProjectStatusReport.Line line(String market, Verdict verdict, Double ratio, boolean settled) {
        return new ProjectStatusReport.Line(
                "Gateway",
                "B",
                settled ? "Approved" : "Draft",
                settled,
                market,
                verdict,
                ratio,
                "Wi-Fi / HT20",
                "Planned",
                settled ? List.of() : List.of("Revision A: Approved as failing."));
    }

    private static String status(ProjectStatusReport.Line... lines) {
        return ReadBack.pdf(new ProjectStatusReport(
                        Samples.NO_LAB, "Launch", "Example", "manager", TODAY.minusDays(1), "", List.of(lines), TODAY)
                .document());
    }
}
