package dev.farfield.documents.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Identity;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.core.rules.RuleSet;
import dev.farfield.documents.report.layout.Block;
import dev.farfield.documents.report.layout.Table;
import dev.farfield.documents.report.layout.Tone;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the PDF and the Word document say. Expected figures are the reference cases', rounded as printed. */
class EvaluationReportTest {

    private static final List<String> FCC = List.of("fcc");

    @Test
    void printsTheGatewaysFiguresWithTheConclusionFirst() {
        Device gateway = Samples.example("cases/mpe-gateway");
        assertThat(ReadBack.both(Samples.draft(gateway)))
                .allSatisfy(text -> assertThat(text)
                        .containsSubsequence(
                                "Device class Mobile device (47 CFR 2.1091)",
                                "47 CFR 2.1091, 1.1310",
                                "Conclusion: Pass, as a draft",
                                "United States (FCC) Far field 4.54 4.3 Pass",
                                "Not approved",
                                "Wi-Fi 802.11 2412–2462 21.50 141.3 2.00 1.585 20 0.04454 1 4.45 Pass",
                                "141.3 mW × 1.585 / (4π × (20 cm)²) = 0.04454 mW/cm²",
                                "0.04454 + 0.0008886 = 0.04543",
                                "4.3 cm for the general public, and 2.0 cm for occupational exposure",
                                "Keep at least 20 cm",
                                "Simple acceptance",
                                "Wi-Fi 802.11 A 2412–2462 21.50 0.00 21.50 2.00 23.50",
                                "47 CFR 1.1310 Table 1 1500–100000 1 ",
                                "End of report")
                        .doesNotContain("300–1500", "CNR-102"));
    }

    @Test
    void usesEachMarketsUnits() {
        // 30 dBm at 20 cm is 0.1989 mW/cm², 27.39 V/m and 0.07264 A/m.
        Device device = Samples.device(20, List.of("fcc", "ised-6", "eu"), Samples.mode("Link", 2412, 2412, 30));
        assertThat(ReadBack.both(Samples.draft(device)))
                .allSatisfy(text -> assertThat(text)
                        .containsSubsequence(
                                "(mW/cm²)",
                                "20 0.1989 1 19.9",
                                "(W/m²)",
                                "20 1.989 5.366 37.1",
                                "0.02619 f",
                                "0.6834",
                                "= 5.366 W/m²",
                                "(A/m)",
                                "20 0.07264 0.16 20.6",
                                "27.39 V/m")
                        .doesNotContain("^", "†", "lab reports"));
    }

    @ParameterizedTest
    @CsvSource({"1000,100", "1800/f^2,180/f^2", "2,0.2", "f/150,f/1500", "f^0.5/2.5,0.1 f^0.5/2.5", "'',''"})
    void convertsLimitCellsToMilliwattsPerSquareCentimetre(String watts, String milliwatts) {
        assertThat(RulesUsed.tenth(watts)).isEqualTo(milliwatts);
    }

    @Test
    void concludesOnlyOnTheChosenMarkets() {
        Device device = Samples.device(20, List.of("fcc", "ised-6"), Samples.mode("Link", 2412, 2412, 35));
        Result result = Samples.EVALUATOR.evaluate(device);
        Particulars draft = Samples.DRAFT;

        assertThat(ReadBack.pdf(Samples.draft(device).document()))
                .contains(
                        "Conclusion: Fail",
                        "exceeds the limits for the general public in Canada (ISED Issue 6).",
                        "within the limit from 22 cm")
                .doesNotContain("CNR-102");
        assertThat(ReadBack.pdf(EvaluationReport.of(Samples.NO_LAB, draft, device, result, FCC)
                        .document()))
                .contains("Conclusion: Pass")
                .doesNotContain("Canada", "ISED", "Fail");
        assertThatThrownBy(() -> EvaluationReport.of(Samples.NO_LAB, draft, device, result, List.of("eu")))
                .hasMessage("market: revision A was not assessed under \"eu\"");
    }

    @Test
    void printsTheResultItIsGivenAndDoesNotRecompute() {
        Device device = Samples.device(20, FCC, Samples.mode("Link", 2412, 2412, 30));
        RuleSet stricter = RuleSet.parse(RuleBook.standard()
                .get("fcc")
                .text()
                .replace("As amended by FCC 19-126", "An earlier edition")
                .replaceFirst("(1500–100000 *\\| *\\| *\\| *)10", "$15"));
        Result stored = new Evaluator(RuleBook.standard().with(stricter)).evaluate(device);
        assertThat(ReadBack.pdf(EvaluationReport.of(Samples.NO_LAB, Samples.DRAFT, device, stored, FCC)
                        .document()))
                .contains("an earlier edition", "1500–100000 0.5", "0.1989 0.5 39.8");
    }

    @Test
    void aValueJustOverItsLimitNeverPrintsAsEqual() {
        double atLimit = 10 * Math.log10(4 * Math.PI * 400);
        Device device = Samples.device(20, FCC, Samples.mode("Link", 2412, 2412, atLimit + 1e-5));
        assertThat(ReadBack.pdf(Samples.draft(device).document())).contains("1.001 1 100.1 Fail", "100.1 20.1 Fail");
    }

    @Test
    void aPortableDevicePassesByExemptionAndGetsNoMinimumDistance() {
        assertThat(ReadBack.both(Samples.draft(Samples.example("cases/portable-exempt"))))
                .allSatisfy(text -> assertThat(text)
                        .contains(
                                "Portable device (47 CFR 2.1093)",
                                "is exempt from routine RF exposure evaluation",
                                "1.1307(b)(3)(i)(B)",
                                "2.717",
                                "No distance is needed between its antennas and the body")
                        .doesNotContain("Keep at least", "inimum distance", "density"));
    }

    @Test
    void aDeviceThatNeedsTestingGetsNeitherAPassNorAStatement() {
        assertThat(ReadBack.both(Samples.draft(Samples.example("cases/portable-not-mpe"))))
                .allSatisfy(text -> assertThat(text)
                        .contains("Conclusion: Needs testing", "misses the exemption by", "There is no statement for")
                        .doesNotContain("Pass", "Keep at least", "exceeds"));
    }

    @Test
    void aTotalThatLeavesOutAModeIsOnlyALowerBound() {
        Device device = Samples.device(
                20, FCC, Samples.mode("Link", 2412, 2412, 30), Samples.mode("Radar", 122_000, 123_000, 0));
        assertThat(ReadBack.pdf(Samples.draft(device).document()))
                .contains("at least 19.9", "0.1989 + no ratio", "outside the table");
    }

    @Test
    void aDeviceWithNoModesHasNoTotal() {
        EvaluationReport report = Samples.draft(Device.of(Identity.of("Empty")));
        assertThat(ReadBack.both(report))
                .allSatisfy(text -> assertThat(text).contains("Needs testing", "No total can be calculated"));
        assertThat(report.render(ReportFormat.XLSX)).isNotEmpty();
    }

    @Test
    void citesOutsideResultsAndCautions() {
        assertThat(ReadBack.pdf(Samples.draft(
                                Samples.varied(20, Environment.OCCUPATIONAL).withRuleSets(FCC))
                        .document()))
                .contains(
                        "Taking the cited outside results as given",
                        "0.4 W/kg 1.6 W/kg 25.0",
                        "Cellular / EIRP: SAR report 17. It does not say what it covers.",
                        "Occupational limits are used",
                        "Two slots of eight",
                        "reflection factor 2.56");
    }

    @Test
    void statesTheDistanceRoundedUpAndInFrenchForCanada() {
        Device device = Samples.device(22.1, List.of("fcc", "ised-6"), Samples.mode("Link", 2412, 2412, 30));
        assertThat(ReadBack.both(Samples.draft(device)))
                .allSatisfy(text -> assertThat(text)
                        .contains(
                                "United States (FCC) and Canada (ISED Issue 6). Keep at least 23 cm",
                                "6e édition",
                                "Gardez au moins 23 cm"));
    }

    @Test
    void eachMarketsOwnReportHasItsIdentifiersClausesAndClass() {
        Device device = Samples.device(20, List.of("fcc", "ised-6", "eu"), Samples.mode("Link", 2412, 2412, 30))
                .withIdentity(new Identity(
                        "Hub", "Maker", "XXX-HUB", "0000-HUB", "A", "A hub for a home.", "Home hub", "H2", "1.4"));
        ReportSetup fixed = new ReportSetup("Example Networks", "", Set.of(), true, false, null);
        List<String> firstPages = Samples.report(
                        Samples.LAB,
                        Samples.particulars(new ReportStatus.Unissued(), fixed, SinceApproval.NOTHING),
                        device)
                .perMarket()
                .stream()
                .map(report -> ReadBack.pages(report.render(ReportFormat.PDF)).getFirst())
                .toList();
        assertThat(firstPages)
                .allSatisfy(page -> assertThat(page)
                        .contains(
                                "Certificate 0000.01 · FCC designation XX0000",
                                "Date 2026-03-04",
                                "A hub for a home.",
                                "Fixed device",
                                "reviewer, 2026-03-03"));
        assertThat(firstPages.get(0))
                .contains("FCC ID XXX-HUB", "general population/uncontrolled", "(MPE)")
                .doesNotContain("HVIN", "RSS");
        assertThat(firstPages.get(1))
                .contains("IC number 0000-HUB", "PMN Home hub HVIN H2 FVIN 1.4", "RSS-102 Issue 6", "reference levels")
                .doesNotContain("FCC ID", "CFR");
        assertThat(firstPages.get(2))
                .contains("EN IEC 62311:2020", "1999/519/EC", "Article 3.1")
                .doesNotContain("FCC ID", "IC number");
    }

    @Test
    void aChangeReportCitesTheEarlierFilingAndGivesBothResultsForItsOwnMarkets() {
        Device before = Samples.device(20, List.of("fcc", "eu"), Samples.mode("Link", 2412, 2412, 27));
        Device after = Samples.device(20, List.of("fcc", "eu"), Samples.mode("Link", 2412, 2412, 30))
                .withIdentity(before.identity().withRevision("B"));
        EarlierFiling earlier = new EarlierFiling(
                before,
                Samples.EVALUATOR.evaluate(before),
                Map.of("fcc", List.of("RF-2025-0031 of 2025-11-05")),
                Map.of("fcc", List.of("XXX-HUB of 2025-12-01")));
        ReportSetup setup = new ReportSetup("", "", Set.of(), false, true, earlier);
        EvaluationReport report = Samples.report(
                Samples.NO_LAB, Samples.particulars(new ReportStatus.Unissued(), setup, SinceApproval.NOTHING), after);
        assertThat(ReadBack.both(report.perMarket().getFirst()))
                .allSatisfy(text -> assertThat(text)
                        .containsSubsequence(
                                "RF exposure change report",
                                "Changes from revision A",
                                "United States (FCC) RF-2025-0031 of 2025-11-05 XXX-HUB of 2025-12-01",
                                "27 dBm conducted 30 dBm conducted",
                                "Pass 9.97 6.4 Pass 19.9 9.0 +3.00",
                                "Calculated exposure")
                        .doesNotContain("European"));
        assertThat(report.document().blocks())
                .as("a green pass, once approved")
                .anyMatch(EvaluationReportTest::hasGreenCell);
        assertThat(Samples.report(
                                Samples.NO_LAB,
                                Samples.particulars(new ReportStatus.Draft(), setup, SinceApproval.NOTHING),
                                after)
                        .document()
                        .blocks())
                .noneMatch(EvaluationReportTest::hasGreenCell);
    }

    private static boolean hasGreenCell(Block block) {
        return block instanceof Table table
                && table.rows().stream()
                        .flatMap(row -> row.cells().stream())
                        .anyMatch(cell -> cell.tone() == Tone.GOOD);
    }

    @Test
    void aReissueCitesTheEarlierReportAndListsTheChanges() {
        Device before = Samples.device(20, List.of("fcc", "eu"), Samples.mode("Link", 2412, 2412, 30));
        Device after = Samples.device(20, FCC, Samples.mode("Link", 2412, 2412, 27))
                .withIdentity(before.identity().withRevision("B"));
        List<String> changes = ReportChanges.between(Samples.draft(before), Samples.draft(after));
        var replaced = new ReportStatus.Replacement("RF-2025-0031", LocalDate.of(2025, 11, 5), "Lower power", changes);

        assertThat(ReadBack.both(Samples.report(Samples.NO_LAB, Samples.issued(replaced), after)))
                .allSatisfy(text -> assertThat(text)
                        .contains(
                                "replaces report RF-2025-0031 of 2025-11-05. Reason: Lower power.",
                                "Revision: A → B",
                                "30 dBm conducted → 27 dBm conducted",
                                "United States (FCC): Pass at 19.9 % → Pass at 9.97 %",
                                "European Union (EU): Pass at 20.6 % → not covered",
                                "Applicant Example Networks 2 Sample Street, Sampleton",
                                "Measured by the lab Transmit power.",
                                "Prepared by",
                                "engineer, 2026-03-02",
                                "reviewer, 2026-03-03",
                                "Evidence on file File Evidence for SHA-256 pcb-antenna.pdf Antenna PCB "
                                        + "a".repeat(32) + " " + "b".repeat(32))
                        .doesNotContain("DRAFT"));
    }
}
