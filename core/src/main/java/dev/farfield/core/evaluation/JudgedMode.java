package dev.farfield.core.evaluation;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.internal.PlaneWave;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.rules.Limit;
import dev.farfield.core.rules.RuleSet;
import org.jspecify.annotations.Nullable;

/** A mode under one rule set. A ratio is {@link #UNKNOWN} where the rules give none. */
final class JudgedMode {
    /** Infinite, so that it can pass no comparison by accident. */
    static final double UNKNOWN = Double.POSITIVE_INFINITY;

    /** Why calculation cannot show compliance, whatever the power. */
    enum Obstacle {
        OUTSIDE_TABLE,
        NERVE_STIMULATION,
        REACTIVE_NEAR_FIELD,
        NO_EXEMPTION
    }

    final Emission emission;
    final RuleSet ruleSet;
    final Exposure exposure;
    final @Nullable Limit limit;
    final @Nullable OutsideResult outside;
    final @Nullable Obstacle obstacle;
    final double farField;
    final double alone;
    final double inSum;
    final double lowPower;
    private final BandRules rules;

    JudgedMode(Emission emission, BandRules rules) {
        this.emission = emission;
        this.rules = rules;
        ruleSet = rules.ruleSet;
        exposure = rules.exposure;
        Band band = rules.band;
        limit = rules.limit;
        farField = limit == null ? UNKNOWN : emission.densityMwCm2() / limit.equivalentMwCm2();
        outside = worstOutsideResult(emission.mode(), ruleSet);
        boolean byExemption = exposure.portable() && outside == null;
        Routes deciding = byExemption ? rules.routes() : Routes.NONE;
        alone = outside != null
                ? outside.ratio()
                : byExemption ? deciding.alone(emission.conductedMw(), emission.eirpMw()) : farField;
        inSum = byExemption ? deciding.inSum(emission.conductedMw(), emission.eirpMw()) : alone;
        lowPower = deciding.lowPower(emission.conductedMw());
        if (!ruleSet.covers(band, exposure.environment())) {
            obstacle = Obstacle.OUTSIDE_TABLE;
        } else if (band.fromMHz() < ruleSet.nerveStimulationBelowMHz()) {
            obstacle = Obstacle.NERVE_STIMULATION;
        } else if (alone == UNKNOWN) {
            obstacle = Obstacle.NO_EXEMPTION;
        } else if (outside == null
                && ruleSet.reactiveNearFieldNeedsTesting()
                && exposure.distance().centimetres() < PlaneWave.reactiveBoundaryCm(band)) {
            obstacle = Obstacle.REACTIVE_NEAR_FIELD;
        } else {
            obstacle = null;
        }
    }

    static @Nullable Double known(double ratio) {
        return ratio == UNKNOWN ? null : ratio;
    }

    boolean byExemption() {
        return exposure.portable() && outside == null;
    }

    /** The routes that decide the verdict, or where it does not rest on them, those shown beside it. */
    Routes routes() {
        return rules.routes();
    }

    /** The ratio that scales with distance. */
    double forDistance() {
        return exposure.portable() ? farField : alone;
    }

    Verdict verdict() {
        if (Numbers.withinLimit(alone)) {
            return obstacle == null ? Verdict.PASS : Verdict.NEEDS_TESTING;
        }
        // Missing an exemption shows nothing about the exposure itself.
        return alone == UNKNOWN || byExemption() ? Verdict.NEEDS_TESTING : Verdict.FAIL;
    }

    Share share(double ratio) {
        return new Share(emission.radio(), emission.mode().name(), known(ratio));
    }

    private static @Nullable OutsideResult worstOutsideResult(Mode mode, RuleSet ruleSet) {
        OutsideResult worst = null;
        for (OutsideResult each : mode.evaluations()) {
            if (each.ruleSet().equals(ruleSet.id()) && (worst == null || each.ratio() > worst.ratio())) {
                worst = each;
            }
        }
        return worst;
    }
}
