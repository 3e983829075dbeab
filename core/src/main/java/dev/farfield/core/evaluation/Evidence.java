package dev.farfield.core.evaluation;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.rules.FieldRules;
import dev.farfield.core.rules.RuleSet;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A mode's outside results under one rule set, with any slip in a SAR limit put right.
 *
 * @param heating the worst that counts
 * @param stale how the mode has left what some of them cover
 * @param slips those whose limit was above the rule set's, as they were given
 */
record Evidence(
        @Nullable OutsideResult heating,
        List<OutsideResult> stimulation,
        List<String> stale,
        List<OutsideResult> slips) {
    private static final Evidence NONE = new Evidence(null, List.of(), List.of(), List.of());
    private static final double SAR_BELOW_MHZ = 6000;
    private static final Pattern SAR_UNIT =
            Pattern.compile("(?i).*?(?:(m)?W ?(?:/ ?kg|per kg|·?kg[-⁻])|mW ?/ ?g|\\bSAR\\b(?!.*/)).*");

    static Evidence of(Emission emission, RuleSet ruleSet) {
        if (emission.mode().evaluations().isEmpty()) {
            return NONE;
        }
        OutsideResult heating = null;
        List<OutsideResult> stimulation = new ArrayList<>();
        List<String> stale = new ArrayList<>();
        List<OutsideResult> slips = new ArrayList<>();
        for (OutsideResult given : emission.mode().evaluations()) {
            if (!given.ruleSet().equals(ruleSet.id())) {
                continue;
            }
            OutsideResult result = withRuleSetsLimit(given, ruleSet, emission);
            if (!result.equals(given)) {
                slips.add(given);
            }
            List<String> exceeded = Coverage.exceeded(emission, result);
            stale.addAll(exceeded);
            // More power cannot mend a result that was already over its limit.
            if (!exceeded.isEmpty() && Numbers.withinLimit(result.ratio())) {
                continue;
            }
            if (result.effect() == OutsideResult.Effect.STIMULATION) {
                stimulation.add(result);
            } else if (heating == null || result.ratio() > heating.ratio()) {
                heating = result;
            }
        }
        return new Evidence(heating, stimulation, stale, slips);
    }

    /** Those that decide. */
    Stream<OutsideResult> results() {
        return Stream.concat(Stream.ofNullable(heating), stimulation.stream());
    }

    private static OutsideResult withRuleSetsLimit(OutsideResult result, RuleSet ruleSet, Emission emission) {
        Matcher unit =
                SAR_UNIT.matcher(result.unit().isEmpty() && callsForSar(result, emission) ? "W/kg" : result.unit());
        if (!unit.matches()) {
            return result;
        }
        double perWattPerKg = unit.group(1) == null ? 1 : 1000;
        return result.withLimit(Math.min(
                result.limit(), ruleSet.sarLimit(emission.exposure()).orElse(Double.MAX_VALUE) * perWattPerKg));
    }

    /** Whether a result with no unit can only be SAR. Lower in frequency it may be a field, and higher a power density. */
    private static boolean callsForSar(OutsideResult result, Emission emission) {
        Band band = emission.mode().band();
        return result.effect() == OutsideResult.Effect.HEATING
                && emission.exposure().portable()
                && band.toMHz() >= FieldRules.NEAR_BODY_BELOW_MHZ
                && band.fromMHz() < SAR_BELOW_MHZ;
    }
}
