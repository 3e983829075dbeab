package dev.farfield.core.evaluation;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.MeasuredFields;
import dev.farfield.core.rules.FieldRules;
import dev.farfield.core.rules.Limit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps for measured fields and for nerve stimulation. */
final class FieldWorking {
    private FieldWorking() {}

    static List<Step> heating(JudgedMode mode, MeasuredFields fields) {
        List<Step> steps = new ArrayList<>(List.of(new Step(
                "Measured fields",
                "as measured, with nothing extrapolated",
                "at " + mode.exposure.distance(),
                fields.figures(),
                "Measurement")));
        Limit limit = mode.limit;
        if (limit != null && mode.basis == ModeBasis.MEASURED) {
            steps.add(new Step(
                    "Ratio",
                    "duty × the greater of (E / E limit)² and (H / H limit)²",
                    Numbers.exact(mode.emission.mode().dutyPercent()) + " % × "
                            + quotients(fields, limit.eFieldVm(), limit.hFieldAm(), "(", ")²")
                            + ", at " + Numbers.exact(limit.frequencyMHz()) + " MHz",
                    ModeWorking.percent(mode.alone),
                    mode.ruleSet.tableOf(limit, mode.exposure.environment()).clause()));
        }
        return steps;
    }

    static Step stimulation(JudgedMode mode, Stimulation stimulation) {
        List<String> terms = new ArrayList<>();
        FieldRules.StimulationLimit limit = mode.stimulationLimit();
        if (limit != null && mode.emission.mode().output() instanceof MeasuredFields fields) {
            terms.add(quotients(fields, limit.eFieldVm(), limit.hFieldAm(), "", ""));
        }
        stimulation.outsideResults().forEach(result -> terms.add("decided by " + result));
        return new Step(
                "Nerve stimulation",
                "the greater of E / E limit and H / H limit, with no duty",
                String.join("; ", terms),
                ModeWorking.percent(stimulation.ratio()),
                limit == null
                        ? mode.ruleSet.edition().citation()
                        : limit.table().clause());
    }

    private static String quotients(
            MeasuredFields fields, @Nullable Double limitVm, @Nullable Double limitAm, String open, String close) {
        List<String> terms = new ArrayList<>();
        if (fields.eVm() != null && limitVm != null) {
            terms.add(open + Numbers.exact(fields.eVm()) + " / " + Numbers.significant(limitVm) + " V/m" + close);
        }
        if (fields.hAm() != null && limitAm != null) {
            terms.add(open + Numbers.exact(fields.hAm()) + " / " + Numbers.significant(limitAm) + " A/m" + close);
        }
        return terms.size() == 1 ? terms.getFirst() : "max[" + String.join("; ", terms) + "]";
    }
}
