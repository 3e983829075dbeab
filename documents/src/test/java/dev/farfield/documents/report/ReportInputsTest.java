package dev.farfield.documents.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.RandomDevices;
import dev.farfield.core.Variations;
import dev.farfield.core.device.Device;
import dev.farfield.documents.report.layout.Block;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each kind of input, as its report gives it. Expected figures are model-computed from the rules. */
class ReportInputsTest {

    private static String pdf(Device device) {
        return ReadBack.pdf(Samples.draft(device).document());
    }

    @Test
    void aMarketsReportListsWhatIsLeftOutOfItAndEachAntennaOption() {
        // B28 at 25 dBm on 2.2 dBi is 1.044 W/m² against 703/200; on the 1.5 dBi blade, 0.8886 W/m².
        assertThat(pdf(Samples.example("tracker").withRuleSets(List.of("eu"))))
                .containsSubsequence(
                        "Cellular LTE B28 703–748 25.00 316.2 2.20 1.66 20 1.044 3.515",
                        "Left out, as not used in this market: Cellular / LTE B2, LTE B4",
                        "Blade Cellular LTE B28 1.50 26.50 0.8886 25.3",
                        "Magnetic mount Cellular LTE B28 2.20 27.20 1.044 29.7")
                .doesNotContain("663–698");
    }

    @Test
    void theLargestGainSaysWhatGovernsIt() {
        // 1 W EIRP less 25 dBm leaves 5 dBi; 1 mW/cm² at 20 cm is 37.01 dBm.
        assertThat(pdf(Samples.example("tracker").withRuleSets(List.of("fcc"))))
                .contains("B4 1710–1755 25.00 12.01 5.00 5.00 1 W EIRP", "B71 663–698 25.00 8.46 11.92 8.46 Exposure");
    }

    @Test
    void eachModeIsReportedOnItsOwnBasisAndAtItsOwnDistance() {
        assertThat(ReadBack.both(Samples.draft(Samples.example("laptop"))))
                .allSatisfy(text -> assertThat(text)
                        .containsSubsequence(
                                "5 mm for Wi-Fi and Bluetooth; 25 cm for Cellular",
                                "LTE B12 699–716 24.00 251.2 2.00 1.585 25 0.05069 0.466 10.9 Pass",
                                "5 (i)(B) 1 2.717 36.8 Exempt",
                                "5 0.56 W/kg 1.6 W/kg 35.0 Pass",
                                "It covers: 16 dBm, 0 dBi, from 0.5 cm",
                                "0.35 + 0.368 + 0.1088 = 0.8268",
                                "Keep at least 25 cm between the antennas for Cellular")
                        .doesNotContain("Figure 1", "calculated minimum distance"));
    }

    @Test
    void anEarbudTouchesAndNeedsNoGain() {
        assertThat(pdf(Samples.example("earbud")))
                .contains(
                        "Touching (taken as 5 mm)",
                        "6.00 3.981 unknown 5 3.981",
                        "1.3 3.0",
                        "excluded from SAR testing")
                .doesNotContain("Keep at least", "density", "NaN");
    }

    @Test
    void aMarketHasOneStatementOrNoneWhateverItsEditions() {
        String both = pdf(Samples.example("earbud").withRuleSets(List.of("fcc", "fcc-v06")));
        assertThat(both)
                .contains("No distance is needed", "The statement rests on")
                .doesNotContain("There is no statement");
        // 3.5 mW at 2450 MHz is within Issue 5's 4 mW, and over Issue 6's 3 mW.
        Device device = Samples.device(0.5, List.of("ised-5", "ised-6"), Samples.mode("BLE", 2450, 2450, 5.44));
        assertThat(SeparationStatement.of(Samples.draft(device))).isEmpty();
    }

    @Test
    void aChargersFieldsAreHeldAgainstBothEffects() {
        // (0.35 / 1.63)² is 4.61 %; for stimulation in Canada, 6 / 83 is 7.23 %.
        assertThat(pdf(Samples.example("charger")))
                .contains(
                        "KDB 680106",
                        "20 6 614 0.35 1.63 4.61 Pass",
                        "20 6 83 0.35 90 7.23 Pass",
                        "nothing is extrapolated")
                .doesNotContain("density", "Tune-up");
    }

    @Test
    void anyDeviceCanBeReportedWithNoUnknownFigurePrinted() {
        Stream.concat(
                        Variations.all().values().stream(),
                        LongStream.range(0, 150).mapToObj(RandomDevices::mixed))
                .forEach(device -> assertThat(Samples.draft(device).document().blocks().stream()
                                .flatMap(Block::texts)
                                .collect(Collectors.joining(" ")))
                        .doesNotContain("NaN", "Infinity", "null", "^", "†"));
    }
}
