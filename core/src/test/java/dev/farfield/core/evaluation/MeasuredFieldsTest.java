package dev.farfield.core.evaluation;

import static dev.farfield.core.Samples.assertClose;
import static dev.farfield.core.Samples.assess;
import static dev.farfield.core.Samples.cautions;
import static dev.farfield.core.Samples.device;
import static dev.farfield.core.Samples.fields;
import static dev.farfield.core.Samples.first;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.Samples;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.OutsideResult;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are model-computed. */
class MeasuredFieldsTest {
    @ParameterizedTest
    @CsvSource({
        // rule set, band, cm, E, H, heating, stimulation, verdict
        "fcc, 0.11-0.205, 20, 6, 0.35, 0.0461064, , PASS",
        "fcc, 0.1-0.205, 20, 307, , 0.25, , PASS",
        "fcc, 0.05, 20, 41.5, 9, 0.25, 0.5, PASS",
        "eu, 0.11-0.205, 0, 6, 0.35, 0.00966047, 0.07, PASS",
        "eu, 0.05, 20, 6, 6, , 1.2, FAIL",
        "eu, 0.05, 20, 6, 4, , 0.8, PASS",
        "eu, 0.002, 20, 6, 4, , , NEEDS_TESTING",
        "ised-6, 0.125, 5, , 2.92, 0.25, 0.0324444, PASS",
        "ised-6, 0.125, 5, 8.3, , , 0.1, NEEDS_TESTING",
        "ised-4, 0.05, 20, , 4.38, 4, , FAIL",
        "fcc, 13.56, 20, 30.3835, , 0.25, , PASS",
        "fcc, 13.56, 19, 1, , , , NEEDS_TESTING",
        "fcc, 2440, 20, 30.6998, , 0.25, , PASS",
        "icnirp-2020, 13.56, 20, , 0.081121, 0.25, , PASS"
    })
    void eachEffectHasItsOwnRatio(
            String ruleSet,
            String band,
            double cm,
            Double e,
            Double h,
            Double heating,
            Double stimulation,
            Verdict verdict) {
        Assessment assessment = assess(device(ruleSet, cm, fields(band, e, h)));

        assertCloseOrAbsent(assessment.totalRatio(), heating);
        assertCloseOrAbsent(assessment.stimulationRatio(), stimulation);
        assertThat(assessment.verdict()).isEqualTo(verdict);
    }

    @Test
    void dutyLowersHeatingButNotStimulation() {
        ModeResult pulsed = first(device("eu", 20, fields("0.125", 6.0, 5.5).withDuty(10, "Polling")));

        assertClose(pulsed.ratio(), 0.121);
        assertClose(pulsed.stimulationRatio(), 1.1);
        assertThat(pulsed.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(pulsed.reason()).contains("nerve stimulation");
    }

    @Test
    void stimulationSumsEApartFromH() {
        Device apart = device("eu", 20, fields("0.05", 60.9, 0.5), fields("0.05", 8.7, 3.5));
        Device same = device("eu", 20, fields("0.05", 60.9, 0.5), fields("0.05", 60.9, 0.5));

        assertClose(assess(apart).stimulationRatio(), 0.8);
        assertThat(assess(apart).verdict()).isEqualTo(Verdict.PASS);
        assertThat(assess(same).verdict()).isEqualTo(Verdict.FAIL);
        assertThat(assess(same).reasons()).singleElement().asString().contains("140.0 %");
        assertThat(assess(same.withSimultaneous(List.of())).verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void anOutsideResultForStimulationClearsACalculatedMode() {
        Mode reader = Samples.eirp("0.125", -30);
        OutsideResult nerves =
                new OutsideResult("eu", 2, 5, "A/m", "Probe report", OutsideResult.Effect.STIMULATION, null);

        assertThat(assess(device("eu", 20, reader)).verdict()).isEqualTo(Verdict.NEEDS_TESTING);
        Assessment cleared = assess(device("eu", 20, reader.withEvaluations(List.of(nerves))));
        assertThat(cleared.verdict()).isEqualTo(Verdict.PASS);
        assertClose(cleared.stimulationRatio(), 0.4);
    }

    @Test
    void nothingIsExtrapolated() {
        Device charger = device("fcc", 30, fields("Qi", 6.0, 0.35));
        ModeResult result = first(charger.withExposure(charger.exposure().withReflectionFactor(4)));

        assertClose(result.ratio(), 0.0461064);
        assertThat(result.minDistanceCm()).isEqualTo(30);
        assertThat(result.eirpKnown()).isFalse();
        assertThat(result.alone()).isNull();
        Samples.assertRefused(
                () -> fields("Qi", 6.0, null).withToleranceDb(1), "power.toleranceDb", "takes no tolerance");
    }

    @Test
    void oneFieldAFieldOverHalfItsLimitAndAShortDistanceAreCautioned() {
        assertThat(cautions(device("fcc", 20, fields("Qi", 6.0, 0.815)))).isEmpty();
        assertThat(cautions(device("fcc", 20, fields("Qi", null, 0.82)))).containsExactly("one-field", "fcc-inquiry");
        assertThat(cautions(device("fcc", 15, fields("Qi", 6.0, 0.3)))).containsExactly("unconfirmed-table");
        assertThat(cautions(device("eu", 20, fields("Qi", 6.0, 3.0)))).isEmpty();
    }

    private static void assertCloseOrAbsent(Double actual, Double expected) {
        if (expected == null) {
            assertThat(actual).isNull();
        } else {
            assertClose(actual, expected);
        }
    }
}
