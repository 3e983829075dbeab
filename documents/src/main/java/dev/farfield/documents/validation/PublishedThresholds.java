package dev.farfield.documents.validation;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Exemption;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Power;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Exemption thresholds as the FCC printed them, obtained by evaluating a device at each frequency and distance. */
final class PublishedThresholds {

    /** Above the 1 mW that is exempt on its own, and below every threshold here. */
    private static final double POWER_MW = 2;

    private record Line(double megahertz, List<String> milliwatts) {
        static Line of(double megahertz, String... milliwatts) {
            return new Line(megahertz, List.of(milliwatts));
        }
    }

    private PublishedThresholds() {}

    static List<CaseOutcome> run(Evaluator evaluator) {
        return List.of(
                new CaseOutcome(
                        "FCC SAR-based exemption thresholds",
                        "As printed in FCC 19-126, Table 1.",
                        checks(
                                evaluator,
                                "fcc",
                                List.of(5, 10, 15, 20),
                                List.of(
                                        Line.of(300, "39", "65", "88", "110"),
                                        Line.of(450, "22", "44", "67", "89"),
                                        Line.of(835, "9.2", "25", "44", "66")))),
                new CaseOutcome(
                        "KDB 447498 SAR test exclusion thresholds",
                        "As published for KDB 447498 D01 v06.",
                        checks(
                                evaluator,
                                "fcc-v06",
                                List.of(5, 10, 25),
                                List.of(
                                        Line.of(450, "22", "45", "112"),
                                        Line.of(2450, "10", "19", "48"),
                                        Line.of(5800, "6", "12", "31")))));
    }

    private static List<ValueCheck> checks(
            Evaluator evaluator, String ruleSet, List<Integer> millimetres, List<Line> lines) {
        List<ValueCheck> checks = new ArrayList<>();
        for (Line line : lines) {
            for (int i = 0; i < millimetres.size(); i++) {
                String quantity = "threshold at " + Numbers.exact(line.megahertz()) + " MHz and " + millimetres.get(i)
                        + " mm (mW)";
                Result result = evaluator.evaluate(device(ruleSet, line.megahertz(), millimetres.get(i)));
                Exemption exemption =
                        result.assessments().getFirst().modes().getFirst().exemption();
                String printed = line.milliwatts().get(i);
                checks.add(
                        exemption == null
                                ? new ValueCheck(quantity, printed, "absent", false)
                                : new ValueCheck(
                                        quantity,
                                        printed,
                                        Numbers.significant(exemption.thresholdMw()),
                                        Numbers.fixed(exemption.thresholdMw(), new BigDecimal(printed).scale())
                                                .equals(printed)));
            }
        }
        return checks;
    }

    private static Device device(String ruleSet, double megahertz, int millimetres) {
        Mode mode = Mode.of(
                "Mode",
                Band.ofMegahertz(megahertz, megahertz),
                new ModePower.Conducted(Power.ofMilliwatts(POWER_MW)),
                List.of("Antenna"));
        return new Device(
                Identity.of("Threshold probe"),
                Exposure.at(Distance.ofCentimetres(millimetres / 10.0)),
                List.of(ruleSet),
                List.of(Antenna.of("Antenna", List.of(BandGain.of(megahertz, megahertz, 0)))),
                List.of(Radio.of("Radio", List.of(mode))),
                null);
    }
}
