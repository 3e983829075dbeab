package dev.farfield.core.evaluation;

import dev.farfield.core.device.MeasuredFields;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.rules.FieldRules;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A mode against the limits for nerve stimulation: no duty, and not squared. A ratio is null where that field is not known.
 *
 * @param limitVm null unless fields were measured, as is limitAm
 * @param outsideResults those that take the place of a measured field
 */
public record Stimulation(
        @Nullable Double eRatio,
        @Nullable Double hRatio,
        @Nullable Double limitVm,
        @Nullable Double limitAm,
        List<OutsideResult> outsideResults) {
    public Stimulation {
        outsideResults = List.copyOf(outsideResults);
    }

    /** Null where nothing is known. An outside result that is neither E nor H counts as both. */
    static @Nullable Stimulation of(
            Mode mode, FieldRules.@Nullable StimulationLimit limit, List<OutsideResult> outside) {
        Double e = highest(outside, result -> !result.magnetic());
        Double h = highest(outside, result -> !result.electric());
        if (limit != null && mode.output() instanceof MeasuredFields fields) {
            return new Stimulation(
                    orMeasured(e, fields.eVm(), limit.eFieldVm()),
                    orMeasured(h, fields.hAm(), limit.hFieldAm()),
                    limit.eFieldVm(),
                    limit.hFieldAm(),
                    outside);
        }
        return outside.isEmpty() ? null : new Stimulation(e, h, null, null, outside);
    }

    /** The greater of the two sums over radios that transmit together; null where none of their modes has a ratio. */
    static @Nullable Double total(List<List<JudgedMode>> radios) {
        double e = 0;
        double h = 0;
        boolean any = false;
        for (List<JudgedMode> modes : radios) {
            double worstE = 0;
            double worstH = 0;
            for (JudgedMode mode : modes) {
                if (mode.stimulation != null) {
                    any = true;
                    worstE = Math.max(worstE, orZero(mode.stimulation.eRatio));
                    worstH = Math.max(worstH, orZero(mode.stimulation.hRatio));
                }
            }
            e += worstE;
            h += worstH;
        }
        return any ? Math.max(e, h) : null;
    }

    public double ratio() {
        return Math.max(orZero(eRatio), orZero(hRatio));
    }

    private static @Nullable Double highest(List<OutsideResult> results, Predicate<OutsideResult> counts) {
        return results.stream()
                .filter(counts)
                .map(OutsideResult::ratio)
                .max(Double::compare)
                .orElse(null);
    }

    private static @Nullable Double orMeasured(@Nullable Double outside, @Nullable Double measured, double limit) {
        return outside != null || measured == null ? outside : Double.valueOf(measured / limit);
    }

    private static double orZero(@Nullable Double ratio) {
        return ratio == null ? 0 : ratio;
    }
}
