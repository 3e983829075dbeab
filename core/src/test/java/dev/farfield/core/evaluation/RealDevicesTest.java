package dev.farfield.core.evaluation;

import static dev.farfield.core.Samples.antenna;
import static dev.farfield.core.Samples.assertClose;
import static dev.farfield.core.Samples.assertRefused;
import static dev.farfield.core.Samples.assess;
import static dev.farfield.core.Samples.cautions;
import static dev.farfield.core.Samples.conducted;
import static dev.farfield.core.Samples.device;
import static dev.farfield.core.Samples.first;
import static dev.farfield.core.Samples.milliwatts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.farfield.core.Samples;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Borrowed;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.rules.Edition;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Markets, alternatives, unknown gains and caps. Expected values are model-computed. */
class RealDevicesTest {
    private static final Mode WIFI = conducted("2412-2462", 30);

    @Test
    void aMarketWithNoModeNeverPasses() {
        Assessment empty = assess(device("ised-5", 20, WIFI.with(ModeField.NOT_IN, List.of("ca"))));

        assertThat(empty.verdict()).isEqualTo(Verdict.NEEDS_TESTING);
        assertThat(empty.reasons()).containsExactly("Every mode is left out of this market.");
        assertThat(empty.leftOut()).containsExactly(new Share("R1", "M", null));
        assertRefused(
                () -> assess(device("fcc", 20, WIFI.with(ModeField.NOT_IN, List.of("fcc")))),
                "radios[0].modes[0].notIn",
                "known: us, ca");
    }

    @Test
    void theWorstAlternativeGovernsAndEachHasItsResult() {
        Device device = device("fcc", 20, WIFI)
                .withAntennas(List.of(
                        antenna("A", 2),
                        antenna("Dish", 12).withCableLossDb(1).withAlternativeTo("A"),
                        antenna("Yagi", 9).withAlternativeTo("Dish")));

        assertThat(first(device).antennas()).containsExactly("Dish");
        assertThat(first(device).options())
                .extracting(
                        AntennaOption::antenna, AntennaOption::gainDbi, AntennaOption::verdict, AntennaOption::governs)
                .containsExactly(
                        tuple("A", 2.0, Verdict.PASS, false),
                        tuple("Dish", 11.0, Verdict.FAIL, true),
                        tuple("Yagi", 9.0, Verdict.FAIL, false));
        assertThat(cautions(device)).doesNotContain("unused-antenna");
    }

    @Test
    void anAlternativeMustLeadToAnAntenna() {
        Device device = device("fcc", 20, WIFI);

        assertRefused(
                () -> device.withAntennas(List.of(antenna("A", 0).withAlternativeTo("Z"))),
                "antennas[0].alternativeTo",
                "unknown antenna");
        assertRefused(
                () -> device.withAntennas(List.of(
                        antenna("A", 0).withAlternativeTo("B"), antenna("B", 0).withAlternativeTo("A"))),
                "antennas[0].alternativeTo",
                "no alternative itself");
    }

    @Test
    void whatTheVerdictLeavesOutIsCautioned() {
        Device two = device("fcc", 20, WIFI, WIFI);
        Antenna otherBand =
                Antenna.of("Sector", List.of(BandGain.of(5150, 5850, 18))).withAlternativeTo("A");

        assertThat(cautions(two.withAntennas(List.of(antenna("A", 2), antenna("Dish", 18)))))
                .containsExactly("unused-antenna");
        assertThat(cautions(two.withAntennas(List.of(antenna("A", 2), otherBand))))
                .containsExactly("unused-antenna");
        assertThat(cautions(two.withSimultaneous(List.of(List.of("R1"))))).containsExactly("ungrouped-radio");
        assertThat(cautions(two.withSimultaneous(List.of(List.of("R1"), List.of("R2")))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "fcc-v06, 0, 9, PASS",
        "fcc, 0.5, 1, PASS",
        "fcc, 0.5, 1.1, NEEDS_TESTING",
        "fcc, 20, 1, PASS",
        "fcc, 20, 2, NEEDS_TESTING",
        "fcc-v06, 20, 2, NEEDS_TESTING",
        "ised-6, 0.5, 0.01, NEEDS_TESTING",
        "eu, 100, 0.01, NEEDS_TESTING"
    })
    void withNoGainOnlyARouteThatNeedsNonePasses(String ruleSet, double cm, double mW, Verdict verdict) {
        Assessment assessment =
                assess(device(ruleSet, cm, milliwatts("2402-2480", mW).with(ModeField.ANTENNAS, List.of())));

        assertThat(assessment.verdict()).isEqualTo(verdict);
        assertThat(assessment.minDistanceCm()).isNull();
        assertThat(assessment.modes().getFirst().eirpKnown()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "fcc, B2, 8.0103, radiated-power",
        "fcc-v06, B48, -2, radiated-power",
        "fcc, B12, 8.69656, exposure",
        "ised-6, B2, 8.52191, exposure"
    })
    void theAllowedGainIsTheLowerOfExposureAndCapWithOrWithoutAnAntenna(
            String ruleSet, String band, double dBi, String limitedBy) {
        Mode mode = conducted("1", 25).toBuilder().type(ModeField.BAND, band).build();

        for (Mode each : List.of(mode, mode.with(ModeField.ANTENNAS, List.of()))) {
            AllowedGain allowed =
                    assess(device(ruleSet, 20, each)).allowedGains().getFirst().gain();
            assertClose(allowed.dBi(), dBi);
            assertThat(allowed.limitedBy()).isEqualTo(limitedBy);
        }
    }

    @Test
    void aCapIgnoresDutyAndLeavesTheVerdictAlone() {
        Mode mode = conducted("1", 41).withDuty(1, "Bursts").toBuilder()
                .type(ModeField.BAND, "B26")
                .build();

        assertThat(cautions(device("fcc", 20, mode))).containsExactly("radiated-power-cap");
        assertThat(assess(device("fcc", 20, mode)).verdict()).isEqualTo(Verdict.PASS);
        assertThat(cautions(device("fcc", 20, mode.withBand(Band.parse("814-824")))))
                .isEmpty();
    }

    @Test
    void bothTiersHaveTheirMinimumDistance() {
        Assessment workers = assess(Samples.occupational(device("fcc", 20, WIFI)));

        assertClose(workers.generalMinDistanceCm(), 8.92062);
        assertClose(workers.occupationalMinDistanceCm(), 3.98942);
        assertThat(workers.minDistanceCm()).isEqualTo(workers.occupationalMinDistanceCm());
    }

    @Test
    void anExemptModeAbove6GhzAddsATenthOfItsPowerToASum() {
        assertClose(
                assess(device("ised-5", 0.5, milliwatts("6240-6739.2", 0.8), milliwatts("2450", 2)))
                        .totalRatio(),
                0.58);
        assertThat(assess(device("ised-5", 0.5, milliwatts("6240-6739.2", 1.1), milliwatts("2450", 2)))
                        .verdict())
                .isEqualTo(Verdict.NEEDS_TESTING);
    }

    @Test
    void aMissedExemptionNamesTheEditionThatWouldPass() {
        Device earbud = device("fcc", 0.5, milliwatts("2402-2480", 6));
        Device onlyUnderAnOldIssue = device("ised-6", 0.5, milliwatts("2450", 3.5));

        assertThat(Samples.EVALUATOR.editionsThatWouldPass(earbud, assess(earbud)))
                .map(Edition::id)
                .containsExactly("fcc-v06");
        assertThat(Samples.EVALUATOR.editionsThatWouldPass(onlyUnderAnOldIssue, assess(onlyUnderAnOldIssue)))
                .isEmpty();
    }

    @Test
    void borrowedModesBringTheirAlternativesAndChangeNoOtherMode() {
        Device host = device("fcc", 20, WIFI);
        Device source = host.withAntennas(
                List.of(antenna("A", 0), antenna("Dish", 12).withAlternativeTo("A"), antenna("Other", 1)));

        Borrowed borrowed = Borrowed.antennas(host, source, List.of(WIFI));

        assertThat(borrowed.device().antennas())
                .containsExactly(
                        antenna("A", 0),
                        antenna("A (2)", 0),
                        antenna("Dish", 12).withAlternativeTo("A (2)"));
        assertThat(WIFI.withAntennasRenamed(borrowed.names()).antennas()).containsExactly("A (2)");
        assertThat(Borrowed.antennas(source, source, List.of(WIFI)).device()).isEqualTo(source);
    }
}
