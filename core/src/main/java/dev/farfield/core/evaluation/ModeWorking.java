package dev.farfield.core.evaluation;

import static dev.farfield.core.Numbers.exact;
import static dev.farfield.core.Numbers.significant;
import static dev.farfield.core.evaluation.EmissionWorking.dB;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.MeasuredFields;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.internal.PlaneWave;
import dev.farfield.core.internal.Threshold;
import dev.farfield.core.rules.Governing;
import dev.farfield.core.rules.Limit;
import dev.farfield.core.rules.RuleTable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The steps from a mode's emission to its verdict under one rule set. */
final class ModeWorking {
    private ModeWorking() {}

    static List<Step> of(JudgedMode mode, @Nullable Double minDistanceCm, @Nullable Headroom alone) {
        Emission emission = mode.emission;
        Routes routes = mode.routes();
        List<Step> steps = emission.mode().output() instanceof MeasuredFields fields
                ? FieldWorking.heating(mode, fields)
                : EmissionWorking.of(emission);
        if (mode.limit != null && emission.eirpKnown()) {
            steps.addAll(againstLimit(mode, mode.limit));
        }
        if (mode.outside != null) {
            OutsideResult outside = mode.outside;
            steps.add(new Step(
                    "Outside result",
                    outside.squared() ? "ratio = (value / limit)²" : "ratio = value / limit",
                    (exact(outside.value()) + " / " + exact(outside.limit()) + " " + outside.unit()).strip(),
                    percent(outside.ratio()),
                    outside.reference().isEmpty() ? "No reference given" : outside.reference()));
        }
        if (!routes.thresholds().isEmpty()) {
            String duty = " × " + exact(mode.emission.mode().dutyPercent()) + " %";
            steps.add(new Step(
                    "Time-averaged power",
                    emission.eirpKnown() ? "P × duty; EIRP × duty" : "P × duty",
                    dB(emission.conductedDbm()) + " dBm" + duty
                            + (emission.eirpKnown() ? "; " + dB(emission.eirpDbm()) + " dBm" + duty : ""),
                    "P = " + significant(emission.conductedMw()) + " mW"
                            + (emission.eirpKnown() ? "; EIRP = " + significant(emission.eirpMw()) + " mW" : ""),
                    routes.thresholds().getFirst().table().clause()));
        }
        routes.thresholds().forEach(threshold -> steps.add(againstThreshold(threshold, mode.emission)));
        if (mode.stimulation != null) {
            steps.add(FieldWorking.stimulation(mode, mode.stimulation));
        }
        if (minDistanceCm != null) {
            steps.add(SumWorking.minDistance(List.of(mode), minDistanceCm));
        }
        if (alone != null) {
            steps.add(new Step(
                    "Margin",
                    "largest passing power − power",
                    dB(alone.maxPowerDbm()) + " dBm − " + dB(mode.emission.statedDbm()) + " dBm",
                    Numbers.down(alone.marginDb(), 2) + " dB",
                    mode.ruleSet.edition().citation()));
        }
        return steps;
    }

    static String percent(double ratio) {
        return Numbers.percent(ratio) + " %";
    }

    private static List<Step> againstLimit(JudgedMode mode, Limit limit) {

        RuleTable table = mode.ruleSet.tableOf(limit, mode.exposure.environment());
        double eField = PlaneWave.eFieldVm(mode.emission.densityMwCm2());
        Governed quantity = Governed.of(
                limit, mode.emission.densityMwCm2(), eField, eField / PlaneWave.IMPEDANCE_OHMS, mode.ruleSet.edition());
        int column = 1 + "EHS".indexOf(quantity.symbol());
        double most = Objects.requireNonNull(quantity.limit());
        List<String> row = table.rows().get(limit.row());
        String symbol = limit.governing().symbol();
        String shownLimit = significant(most) + " " + quantity.unit();
        String formula = symbol + " / " + symbol + " limit";
        String division = Numbers.against(quantity.value(), most) + " " + quantity.unit() + " / " + shownLimit;
        boolean squared = limit.governing() != Governing.DENSITY;
        return List.of(
                new Step(
                        "Limit",
                        table.columns().get(column) + " = " + row.get(column) + ", for " + row.getFirst() + " MHz",
                        "f = " + exact(limit.frequencyMHz()) + " MHz, the strictest of "
                                + mode.emission.mode().band(),
                        symbol + " limit = " + shownLimit,
                        table.clause()),
                new Step(
                        mode.exposure.portable() ? "Far-field ratio (no pass closer than 20 cm)" : "Ratio",
                        squared ? "(" + formula + ")²" : formula,
                        squared ? "(" + division + ")²" : division,
                        percent(mode.farField),
                        table.clause()));
    }

    private static Step againstThreshold(Threshold threshold, Emission emission) {
        Exemption exemption = ModeResults.exemption(threshold, emission);
        String outcome = "%s = %s mW against %s mW: %s. %s"
                .formatted(
                        exemption.compared(),
                        Numbers.against(exemption.comparedMw(), exemption.thresholdMw()),
                        significant(exemption.thresholdMw()),
                        exemption.exempt() ? "exempt" : "not exempt",
                        exemption.note());
        return new Step(
                threshold.table().title(),
                exemption.compared() + " ≤ threshold; " + threshold.formula(),
                threshold.substituted().get() + ", at " + significant(threshold.frequencyMHz()) + " MHz",
                outcome.strip(),
                threshold.table().clause());
    }
}
