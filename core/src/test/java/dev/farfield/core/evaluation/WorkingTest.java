package dev.farfield.core.evaluation;

import static dev.farfield.core.Samples.EVALUATOR;
import static dev.farfield.core.Samples.antenna;
import static dev.farfield.core.Samples.conducted;
import static dev.farfield.core.Samples.device;
import static dev.farfield.core.Samples.eirp;
import static dev.farfield.core.Samples.measured;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.quantity.Power;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The working as users read it. Its figures are model-computed. */
class WorkingTest {
    private static String text(List<Step> steps) {
        return steps.stream()
                .map(step -> step.title() + ": " + step.substituted() + " → " + step.result() + "\n")
                .collect(Collectors.joining());
    }

    private static String working(Device device) {
        Assessment assessment = EVALUATOR.explain(device).assessments().getFirst();
        return text(assessment.modes().getFirst().steps()) + text(assessment.steps());
    }

    @Test
    void leadsFromTheInputsToTheVerdict() {
        Device device = device("fcc", 20, conducted("2412-2462", 20.5).withToleranceDb(1), eirp("2405", 6.5))
                .withAntennas(List.of(antenna("A", 3).withCableLossDb(1)));
        assertThat(working(device)).isEqualTo("""
                Conducted power: 20.5 dBm + 1 dB → 21.50 dBm = 141.3 mW
                Antenna gain: 3 dBi − 1 dB → 2.00 dBi
                EIRP: 21.50 dBm + 2.00 dBi → 23.50 dBm = 223.9 mW
                Power density: 1 × 100 % × 223.9 mW / (4π × (20 cm)²) → 0.04454 mW/cm² = 0.4454 W/m²
                Electric field: √(120π Ω × 0.4454 W/m²) → 12.96 V/m
                Magnetic field: 12.96 V/m / 120π Ω → 0.03437 A/m
                Limit: f = 2412 MHz, the strictest of 2412–2462 MHz → S limit = 1 mW/cm²
                Ratio: 0.04454 mW/cm² / 1 mW/cm² → 4.45 %
                Time-averaged power: 21.50 dBm × 100 %; 23.50 dBm × 100 % → P = 141.3 mW; EIRP = 223.9 mW
                Exemption, route A: 1 mW, at 2412 MHz → P = 141.3 mW against 1 mW: not exempt.
                Exemption, route B: 3060 mW, at 2412 MHz → max(P, ERP) = 141.3 mW against 3060 mW: exempt.
                Exemption, route C: 19.2 W × (0.2 m / 1 m)², at 2412 MHz → ERP = 136.5 mW against 768 mW: exempt.
                Minimum distance: 20 cm × √0.04454 → 4.23 cm
                Margin: 35.01 dBm − 21.50 dBm → 13.51 dB
                R1 and R2 together: 4.45 % (R1 / M) + 0.0889 % (R2 / M) → 4.54 %
                Minimum distance: 20 cm × √0.04543 → 4.27 cm
                """);
    }

    @Test
    void givesTheFormulaAndClauseOfEachStep() {
        assertThat(EVALUATOR
                        .explain(device("eu", 20, eirp("2400", 30)))
                        .assessments()
                        .getFirst()
                        .modes()
                        .getFirst()
                        .steps())
                .extracting(Step::formula, Step::clause)
                .contains(
                        tuple("H (A/m) = 0.16, for 2000–300000 MHz", "Recommendation 1999/519/EC"),
                        tuple("(H / H limit)²", "Recommendation 1999/519/EC"));
    }

    @Test
    void showsEachKindOfPower() {
        Mode chains = conducted("2400", 0)
                .withPower(new ModePower.Chains(List.of(Power.ofDbm(20), Power.ofDbm(10))), List.of("A", "A"));
        assertThat(working(device("fcc", 20, chains)))
                .contains(
                        "10 log(100 mW + 10 mW) + 0 dB → 20.41 dBm",
                        "10 log[(10^(0.00 dBi/20) + 10^(0.00 dBi/20))² / 2] → 3.01 dBi");
        assertThat(working(device("fcc", 20, chains.withCorrelated(false))))
                .contains("10^(0.00 dBi/10)) / 2] → 0.00 dBi");
        assertThat(working(device("fcc", 20, chains.withPower(new ModePower.Erp(Power.ofDbm(10)), List.of("A")))))
                .contains("10 dBm + 2.15 dB + 0 dB → 12.15 dBm", "already in the EIRP");
        assertThat(working(device("fcc", 20, chains.withPower(new ModePower.Field(96.72, 3), List.of()))))
                .contains("96.72 dBµV/m + 20 log(3 m) − 104.77 + 0 dB → 1.49 dBm = 1.41 mW")
                .doesNotContain("Antenna gain");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "fcc; 2480; 0.5; 3060 mW × (0.5 cm / 20 cm)^1.905, at 2480 MHz",
                "fcc-v06; 2480; 0.5; 3 × 5 mm / √2.48 GHz, at 2480 MHz → P = 3.981 mW against 9.525 mW: exempt. (P/d) √F = 1.3 after rounding (1.254 unrounded), against 3.0.",
                "fcc-v06; 900; 6; 50 × 3 / √0.9 GHz + (60 mm − 50) × 6,",
                "fcc-v06; 10; 1; 474.3 mW × (1 + log(100 / 10)) × 0.5,",
                "ised-6; 2450; 1.2; 7 mW (10 mm column) × 1,",
                "ised-6; 100; 20; Exemption from 20 cm: 0.6 W,",
                "eu; 5; 20; (1.728 V/m / 38.91 V/m)²",
                "eu; 2400; 1; Low-power exemption: 20 mW × 1,",
                "japan; 2400; 1; R1 alone: no ratio (R1 / M) → no ratio",
                "japan; 2400; 1; Far-field ratio (no pass closer than 20 cm)",
                "japan; 2400; 1; Minimum distance, far field: 1 cm"
            })
    void showsEachKindOfThreshold(String ruleSet, String band, double centimetres, String line) {
        assertThat(working(device(ruleSet, centimetres, conducted(band, 6)))).contains(line);
    }

    @Test
    void showsAnOutsideResult() {
        assertThat(EVALUATOR
                        .explain(device("fcc", 1, measured(conducted("2400", 20), "fcc", 0.8)))
                        .assessments()
                        .getFirst()
                        .modes()
                        .getFirst()
                        .steps())
                .contains(new Step(
                        "Outside result", "ratio = value / limit", "0.8 / 1.6 W/kg", "50.0 %", "SAR report 7"));
    }

    @Test
    void namesTheFormulaThatWasUsed() {
        Mode chains = conducted("2400", 0).withPower(new ModePower.Conducted(Power.ofDbm(0)), List.of("A", "A"));
        Assessment mobile =
                EVALUATOR.explain(device("fcc", 20, chains)).assessments().getFirst();
        assertThat(mobile.modes().getFirst().steps())
                .map(Step::formula)
                .contains("G = 10 log[(Σ 10^(Gᵢ/20))² / N], correlated", "max(P, ERP) ≤ threshold; Pth = ERP20");
        assertThat(mobile.steps().getFirst().formula()).isEqualTo("Σ each radio's worst ratio ≤ 100 %");
    }
}
