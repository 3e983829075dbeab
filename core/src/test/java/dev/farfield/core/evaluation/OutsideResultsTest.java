package dev.farfield.core.evaluation;

import static dev.farfield.core.Samples.assertClose;
import static dev.farfield.core.Samples.assess;
import static dev.farfield.core.Samples.at;
import static dev.farfield.core.Samples.cautions;
import static dev.farfield.core.Samples.conducted;
import static dev.farfield.core.Samples.device;
import static dev.farfield.core.Samples.eirp;
import static dev.farfield.core.Samples.first;
import static dev.farfield.core.Samples.measured;
import static dev.farfield.core.Samples.withGain;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.RandomDevices;
import dev.farfield.core.Samples;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Power;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Expected values are model-computed. */
class OutsideResultsTest {
    private static final Mode TESTED = measured(conducted("1850-1910", 24).withDuty(50, "TDMA"), "fcc", 1.2);
    private static final Device STORED = Coverage.settled(device("fcc", 1, TESTED), null);

    static Stream<Device> beyondWhatWasTested() {
        return Stream.of(
                changed(mode -> mode.withToleranceDb(0.01)),
                changed(mode -> mode.withDuty(51, "TDMA")),
                changed(mode -> mode.withBand(Band.parse("1850-1915"))),
                changed(mode -> mode.withBand(Band.parse("1849-1910"))),
                changed(mode -> at(mode, 0.9)),
                changed(mode -> mode.with(ModeField.ANTENNAS, List.of())),
                changed(mode -> mode.withPower(new ModePower.Eirp(Power.ofDbm(24)), List.of())),
                at(STORED, 0),
                withGain(STORED, 0.1),
                STORED.withAntennas(
                        List.of(Samples.antenna("A", 0), Samples.antenna("B", 3).withAlternativeTo("A"))));
    }

    @ParameterizedTest
    @MethodSource("beyondWhatWasTested")
    void aResultIsSetAsideOnceItsModeLeavesWhatItCovers(Device device) {
        assertThat(first(device).basis()).isEqualTo(ModeBasis.EXEMPTION);
        assertThat(assess(device).verdict()).isEqualTo(Verdict.NEEDS_TESTING);
        assertThat(cautions(device)).contains("outside-result-stale").doesNotContain("outside-result");
        assertThat(first(device).reason()).startsWith("Its outside result no longer covers it");
    }

    @Test
    void lessPowerAndMoreDistanceAreCovered() {
        Device gentler = at(changed(mode -> mode.withDuty(10, "TDMA").withBand(Band.parse("1880"))), 2);

        assertThat(assess(gentler).verdict()).isEqualTo(Verdict.PASS);
        assertClose(assess(gentler).totalRatio(), 0.75);
        assertClose(assess(gentler).minDistanceCm(), 1);
    }

    @Test
    void theSameResultSentAgainKeepsWhatItCoveredEvenUnderAnotherName() {
        Device louder = device("fcc", 1, TESTED.withToleranceDb(16).withName("Renamed"));

        assertThat(assess(Coverage.settled(louder, STORED)).verdict()).isEqualTo(Verdict.NEEDS_TESTING);
        assertThat(assess(Coverage.settled(louder, device("fcc", 1, TESTED))).verdict())
                .isEqualTo(Verdict.NEEDS_TESTING);
        assertThat(assess(Coverage.settled(device("fcc", 1, measured(TESTED.withToleranceDb(1), "fcc", 1.5)), STORED))
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void oneThatIsOverItsLimitFailsHoweverStale() {
        Device over = Coverage.settled(device("fcc", 30, measured(TESTED, "fcc", 1.7)), null);

        assertThat(assess(withGain(over, 1)).verdict()).isEqualTo(Verdict.FAIL);
        assertThat(assess(withGain(over, 1)).minDistanceCm()).isNull();
    }

    @Test
    void oneHeldAgainstOccupationalLimitsSaysNothingAboutThePublic() {
        Device workers = Coverage.settled(Samples.occupational(with("fcc", "28000", 30, 50, "W/m²")), null);

        assertThat(assess(workers).verdict()).isEqualTo(Verdict.PASS);
        assertThat(cautions(workers.withExposure(Exposure.at(workers.exposure().distance()))))
                .contains("outside-result-stale");
    }

    @ParameterizedTest
    @CsvSource({
        "fcc, 2.4, 16, W/kg, 1.5",
        "fcc, 2.4, 16, mW/g, 1.5",
        "ised-6, 1.8, 2, w / kg (1 g), 1.125",
        "eu, 1.8, 2, W/kg, 0.9",
        "fcc, 2400, 16000, mW/kg, 1.5",
        "fcc, 0.4, 0.8, W/kg, 0.5",
        "fcc, 8, 10, W/m², 0.8",
        "eu, 30, 60, V/m, 0.25",
        "eu, 1, 4, µT, 0.0625"
    })
    void aSarLimitIsAtMostTheRuleSetsAndFieldsAreSquared(
            String ruleSet, double value, double limit, String unit, double ratio) {
        Device device = with(ruleSet, "1880", value, limit, unit);

        assertClose(first(device).ratio(), ratio);
        assertThat(cautions(device).contains("outside-limit")).isEqualTo(ratio > 1);
    }

    @ParameterizedTest
    @CsvSource({
        "1880, 0.5, 1.5",
        "5925-6425, 0.5, 1.5",
        "13.56, 0.5, 1.5",
        "28000, 0.5, 0.15",
        "1, 0.5, 0.15",
        "1880, 20, 0.15"
    })
    void aResultWithNoUnitIsSarWhereNothingElseIsAskedFor(String band, double distanceCm, double ratio) {
        Device device = with("fcc", band, 2.4, 16, "").withExposure(Exposure.at(Distance.ofCentimetres(distanceCm)));

        assertClose(first(device).ratio(), ratio);
        assertThat(cautions(device).contains("outside-limit")).isEqualTo(ratio > 1);
    }

    @Test
    void theSarLimitFollowsTheTierAndTheLimb() {
        Device slip = with("fcc", "1880", 2, 100, "W/kg");

        assertClose(first(Samples.extremity(slip)).ratio(), 0.5);
        assertClose(first(Samples.occupational(slip)).ratio(), 0.25);
        assertClose(first(Samples.extremity(Samples.occupational(slip))).ratio(), 0.1);
    }

    @Test
    void itStandsForABandOutsideTheTable() {
        assertThat(assess(with("fcc", "120000", 5, 10, "W/m²")).verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void itKeepsItsRatioInTheMinimumDistance() {
        // 0.75 leaves a quarter for 0.19894 at 20 cm: 20 × √(0.19894 / 0.25).
        Assessment mixed = assess(device("fcc", 20, at(TESTED, 1), eirp("2412", 30)));

        assertClose(mixed.totalRatio(), 0.94894);
        assertClose(mixed.minDistanceCm(), 17.8412);
        assertThat(mixed.farFieldTotalAt(30)).isNull();
    }

    @Test
    void aSumFailsOnlyWhereItsTermsOtherThanExemptionsDo() {
        assertThat(assess(device("fcc", 0.5, TESTED, TESTED)).verdict()).isEqualTo(Verdict.FAIL);
        assertThat(assess(device("fcc", 0.5, TESTED, conducted("2480", 3))).verdict())
                .isEqualTo(Verdict.NEEDS_TESTING);
    }

    private static Device changed(UnaryOperator<Mode> change) {
        return RandomDevices.withEachMode(STORED, change);
    }

    private static Device with(String ruleSet, String band, double value, double limit, String unit) {
        return device(
                ruleSet,
                0.5,
                conducted(band, 24)
                        .withEvaluations(List.of(new OutsideResult(ruleSet, value, limit, unit, "Report 7"))));
    }
}
