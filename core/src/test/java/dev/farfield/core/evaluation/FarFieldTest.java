package dev.farfield.core.evaluation;

import static dev.farfield.core.Samples.EVALUATOR;
import static dev.farfield.core.Samples.antenna;
import static dev.farfield.core.Samples.assertClose;
import static dev.farfield.core.Samples.assertRefused;
import static dev.farfield.core.Samples.assess;
import static dev.farfield.core.Samples.conducted;
import static dev.farfield.core.Samples.device;
import static dev.farfield.core.Samples.eirp;
import static dev.farfield.core.Samples.first;
import static dev.farfield.core.Samples.measured;
import static dev.farfield.core.Samples.occupational;
import static dev.farfield.core.Samples.withGain;
import static dev.farfield.core.Samples.withModes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Power;
import dev.farfield.core.rules.RuleTable;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are model-computed unless they say otherwise. */
class FarFieldTest {
    @Test
    void evaluatesAMode() {
        ModeResult result =
                first(withGain(device("fcc", 20, conducted("2412-2462", 20.5).withToleranceDb(1)), 2));
        assertThat(result)
                .extracting(
                        ModeResult::frequencyMHz,
                        ModeResult::limitMwCm2,
                        ModeResult::conductedDbm,
                        ModeResult::gainDbi,
                        ModeResult::eirpDbm,
                        ModeResult::reason)
                .containsExactly(2412.0, 1.0, 21.5, 2.0, 23.5, "");
        assertClose(result.powerDensityMwCm2(), 0.0445379);
        assertClose(result.eFieldVm(), 12.9578);
        assertClose(result.hFieldAm(), 0.034372);
        assertClose(result.minDistanceCm(), 4.2208);
        assertClose(result.maxGainDbi(), 15.5127);
        assertThat(result.steps()).isEmpty();
        assertThat(result.routes()).isEmpty();
    }

    @Test
    void doesNotApplyGainToARadiatedPower() {
        Mode erp = eirp("915", 0).withPower(new ModePower.Erp(Power.ofDbm(33.01)), List.of("A"));
        ModeResult result = first(withGain(device("fcc", 20, erp), 6));
        assertClose(result.eirpDbm(), 35.16);
        assertClose(result.conductedDbm(), 29.16);
        assertThat(result.maxGainDbi()).isNull();
        ModeResult field = first(device("fcc", 20, erp.withPower(new ModePower.Field(96.72, 3), List.of())));
        assertClose(field.eirpDbm(), 1.49243);
        assertThat(field.gainDbi()).isNull();
    }

    @Test
    void addsChains() {
        Mode mode = conducted("2412", 0)
                .withPower(new ModePower.Chains(Collections.nCopies(4, Power.ofDbm(20))), List.of("A", "A", "A", "B"));
        Device device = device("fcc", 20)
                .withAntennas(List.of(antenna("A", 1.41), antenna("B", 2.86).withCableLossDb(2)));
        // Published: FCC ID PY316200344 prints 7.30 dBi.
        assertThat(first(withModes(device, mode)).gainDbi()).isCloseTo(7.30, within(0.005));
        assertClose(first(withModes(device, mode)).eirpDbm(), 33.3169);
        assertClose(first(withModes(device, mode.withCorrelated(false))).gainDbi(), 1.27889);
    }

    @Test
    void appliesReflectionAndDuty() {
        Device device = withGain(device("fcc", 300, conducted("14-29.7", 50).withDuty(50, "CW")), 2.15);
        assertClose(
                assess(device.withExposure(device.exposure().withReflectionFactor(2.56)))
                        .totalRatio(),
                1.81982 / 2);
    }

    @Test
    void sumsRatiosAndNotDensities() {
        Assessment assessment = assess(device("fcc", 20, eirp("699", 32), eirp("2412", 33)));
        assertThat(assessment.modes()).map(ModeResult::verdict).containsOnly(Verdict.PASS);
        assertThat(assessment)
                .extracting(Assessment::verdict, Assessment::basis)
                .containsExactly(Verdict.FAIL, Basis.MPE);
        assertClose(assessment.totalRatio(), 1.07356);
        assertClose(assessment.minDistanceCm(), 20.7226);
        assertClose(assessment.farFieldTotalAt(40), 1.07356 / 4);
        assertThat(assessment.reasons()).containsExactly("R1 and R2 together: the sum is 0.31 dB over the limit.");
        assertThat(assessment.summary().cause().radio()).isEqualTo("R1");
    }

    @Test
    void takesEachRadiosWorstModeAndTheLargestGroup() {
        Device device = device("fcc", 20, eirp("2400", 20), eirp("2400", 10));
        Radio third = Radio.of(
                "R3",
                List.of(
                        eirp("2400", 5),
                        eirp("2400", 23).withName("High"),
                        eirp("2400", 23).withName("Same")));
        Assessment assessment = assess(device.withRadios(Stream.concat(device.radios().stream(), Stream.of(third))
                        .toList())
                .withSimultaneous(List.of(List.of("R1", "R2"), List.of("R3", "R2"), List.of("R2", "R3"))));
        assertThat(assessment.worstCase())
                .extracting(Share::radio, Share::mode)
                .containsExactly(tuple("R3", "High"), tuple("R2", "M"));
        assertThat(assessment.combinations()).hasSize(3);
        assertClose(assessment.mode("R3", "Same").orElseThrow().eirpDbm(), 23);
    }

    @Test
    void equalToTheLimitPasses() {
        double atLimit = Power.ofMilliwatts(4 * Math.PI * 400).dBm();
        assertThat(assess(device("fcc", 20, eirp("2400", atLimit))).verdict()).isEqualTo(Verdict.PASS);
        assertThat(assess(device("fcc", 20, eirp("2400", atLimit + 1e-6))).reasons())
                .containsExactly("R1 / M: Exposure is 0.01 dB over the limit.");
    }

    @Test
    void theDevicesVerdictIsItsWorst() {
        Result result = EVALUATOR.evaluate(
                device("fcc", 20, eirp("2412-2462", 35)).withRuleSets(List.of("fcc", "ised-6", "eu")));
        assertThat(result.assessments()).map(each -> each.verdict().id()).containsExactly("pass", "fail", "pass");
        assertThat(result.verdict()).isEqualTo(Verdict.parse("fail"));
        assertClose(result.assessment("eu").orElseThrow().totalRatio(), 0.651867);
        assertRefused(() -> Verdict.parse("ok"), "verdict", "must be");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "fcc; 0.05; 20; 0; NEEDS_TESTING; Its band, 0.05 MHz, is outside the table, which covers 0.1–100000 MHz.",
                "fcc; 90000-110000; 20; 0; NEEDS_TESTING; is partly outside the table",
                "fcc; 90000-110000; 20; 50; FAIL; over the limit",
                "ised-5; 9.9-11; 20; 0; NEEDS_TESTING; Below 10 MHz nerve stimulation",
                "ised-6; 5; 20; 0; NEEDS_TESTING; nerve",
                "eu; 5; 20; 0; NEEDS_TESTING; nerve",
                "japan; 5; 20; 0; NEEDS_TESTING; nerve",
                "icnirp-1998; 5; 20; 0; NEEDS_TESTING; nerve",
                "icnirp-2020; 5; 2000; 0; NEEDS_TESTING; nerve",
                "eu; 5; 20; 60; FAIL; over the limit",
                "eu; 10; 20; 0; PASS; ''",
                "fcc; 5; 20; 0; PASS; ''",
                "ised-4; 5; 20; 0; PASS; ''",
                "icnirp-2020; 100-300; 47; 0; NEEDS_TESTING; reactive near field, which ends at 47.8 cm",
                "icnirp-2020; 100-300; 48; 0; PASS; ''",
                "icnirp-1998; 100; 47; 0; PASS; ''"
            })
    void saysWhereCalculationCannotShowCompliance(
            String ruleSet, String band, double centimetres, double dBm, Verdict verdict, String reason) {
        Assessment assessment = assess(device(ruleSet, centimetres, eirp(band, dBm)));
        assertThat(assessment.verdict()).isEqualTo(verdict);
        assertThat(assessment.modes().getFirst().reason()).contains(reason);
    }

    @Test
    void aBandOutsideTheTableHasNoRatioAndIsTheCause() {
        Assessment alone = assess(device("fcc", 20, eirp("0.05", 0)));
        assertThat(alone)
                .extracting(Assessment::totalRatio, Assessment::minDistanceCm, each -> each.farFieldTotalAt(30))
                .containsOnlyNulls();
        assertThat(alone.modes().getFirst())
                .extracting(ModeResult::frequencyMHz, ModeResult::limitMwCm2, ModeResult::ratio)
                .containsExactly(0.05, null, null);
        Assessment mixed = assess(device("fcc", 20, eirp("2400", 20), eirp("0.05", 0)));
        assertThat(mixed.summary().cause()).isEqualTo(new Share("R2", "M", null));
        assertThat(mixed.reasons()).last().isEqualTo("R1 and R2 together: the sum has no ratio for a mode of R2.");
        assertThat(mixed.modes().getFirst().together()).isNull();
        assertThat(assess(device("fcc", 20, measured(eirp("0.05", 0), "fcc", 0.1)))
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void anUnfinishedDeviceNeverPasses() {
        Device empty = Device.of(Identity.of("New"));
        assertThat(assess(empty))
                .extracting(Assessment::verdict, Assessment::reasons)
                .containsExactly(Verdict.NEEDS_TESTING, List.of("The device has no radios yet."));
        Device half = empty.withRadios(List.of(Radio.of("BLE", List.of(eirp("2400", 0))), Radio.of("LTE", List.of())));
        assertThat(assess(half))
                .extracting(Assessment::verdict, Assessment::reasons)
                .containsExactly(Verdict.NEEDS_TESTING, List.of("LTE has no modes yet."));
    }

    @Test
    void theCauseIsTheLargestShare() {
        assertThat(assess(device("fcc", 20, eirp("2400", 10), eirp("2400", 20), eirp("2400", 15)))
                        .summary()
                        .cause()
                        .radio())
                .isEqualTo("R2");
    }

    @Test
    void carriesTheTablesItUsed() {
        assertThat(assess(occupational(device("eu", 20, eirp("2400", 10)))).tables())
                .map(RuleTable::id)
                .containsExactly("eu/occupational", "eu/low-power");
    }
}
