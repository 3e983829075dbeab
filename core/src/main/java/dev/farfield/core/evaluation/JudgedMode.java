package dev.farfield.core.evaluation;

import dev.farfield.core.Numbers;
import dev.farfield.core.bands.NamedBand;
import dev.farfield.core.bands.PowerCap;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.MeasuredFields;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.internal.PlaneWave;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.rules.FieldRules;
import dev.farfield.core.rules.Governing;
import dev.farfield.core.rules.Limit;
import dev.farfield.core.rules.RuleSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A mode under one rule set. A ratio is {@link #UNKNOWN} where the rules give none. */
final class JudgedMode {
    /** Infinite, so that it can pass no comparison by accident. */
    static final double UNKNOWN = Double.POSITIVE_INFINITY;

    /** Why compliance cannot be shown, whatever the power. */
    enum Obstacle {
        OUTSIDE_TABLE,
        NERVE_STIMULATION,
        REACTIVE_NEAR_FIELD,
        NO_EXEMPTION,
        UNKNOWN_GAIN,
        MEASURED_TOO_CLOSE,
        FIELD_WITHOUT_LIMIT
    }

    final Emission emission;
    final RuleSet ruleSet;
    final Exposure exposure;
    final ModeBasis basis;
    final @Nullable Limit limit;
    final Evidence evidence;
    final @Nullable OutsideResult outside;
    final @Nullable Stimulation stimulation;
    final @Nullable Obstacle obstacle;

    /** False under 100 kHz where stimulation alone decides. The mode then adds nothing to a sum. */
    final boolean heats;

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
        Mode mode = emission.mode();
        evidence = Evidence.of(emission, ruleSet);
        outside = evidence.heating();
        stimulation = mode.measured() || !evidence.stimulation().isEmpty()
                ? Stimulation.of(mode, stimulationLimit(), evidence.stimulation())
                : null;
        heats = outside != null
                || stimulation == null
                || ruleSet.fields().heatingIn(rules.band).isPresent();
        limit = mode.output() instanceof MeasuredFields fields
                ? ruleSet.fields()
                        .heatingLimit(rules.band, exposure.environment(), fields)
                        .orElse(null)
                : rules.limit;
        farField = limit == null || !emission.eirpKnown() ? UNKNOWN : emission.densityMwCm2() / limit.equivalentMwCm2();
        basis = basis();
        Routes deciding = byExemption() ? routes() : Routes.NONE;
        alone = !heats
                ? 0
                : switch (basis) {
                    case OUTSIDE -> Objects.requireNonNull(outside).ratio();
                    case MEASURED ->
                        limit == null ? UNKNOWN : mode.dutyPercent() / 100 * Math.pow(partOfFieldLimit(), 2);
                    case EXEMPTION -> deciding.alone(emission.conductedMw(), emission.eirpMw());
                    case MPE -> farField;
                };
        inSum = byExemption() ? deciding.inSum(emission.conductedMw(), emission.eirpMw()) : alone;
        lowPower = deciding.lowPower(emission.conductedMw());
        obstacle = obstacle();
    }

    static @Nullable Double known(double ratio) {
        return ratio == UNKNOWN ? null : ratio;
    }

    /** The same mode on other antennas. */
    JudgedMode withAntennas(List<Antenna> chains) {
        return new JudgedMode(emission.withAntennas(chains), rules);
    }

    boolean byExemption() {
        return basis == ModeBasis.EXEMPTION;
    }

    /** The routes that decide the verdict, or where it does not rest on them, those shown beside it. */
    Routes routes() {
        if (emission.eirpKnown()) {
            return rules.routes();
        }
        return emission.mode().measured() ? Routes.NONE : rules.routes().withoutGain(exposure);
    }

    FieldRules.@Nullable StimulationLimit stimulationLimit() {
        return ruleSet.fields()
                .stimulationLimit(rules.band, exposure.environment())
                .orElse(null);
    }

    /** The governing measured field over its limit, neither squared nor averaged; 0 where there is none. */
    double partOfFieldLimit() {
        if (limit == null || !(emission.mode().output() instanceof MeasuredFields fields)) {
            return 0;
        }
        return limit.governing() == Governing.E_FIELD
                ? Objects.requireNonNull(fields.eVm()) / Objects.requireNonNull(limit.eFieldVm())
                : Objects.requireNonNull(fields.hAm()) / Objects.requireNonNull(limit.hFieldAm());
    }

    /** The FCC's cap on its radiated power, where its band is named and has one. */
    @Nullable
    PowerCap cap() {
        Mode mode = emission.mode();
        return mode.bandName().isEmpty() || !ruleSet.marketId().equals("us")
                ? null
                : mode.namedBand()
                        .map(NamedBand::cap)
                        .filter(cap -> mode.band().toMHz() > cap.fromMHz())
                        .orElse(null);
    }

    boolean overStimulationLimit() {
        return stimulation != null && !Numbers.withinLimit(stimulation.ratio());
    }

    Verdict verdict() {
        if (overStimulationLimit()) {
            return Verdict.FAIL;
        }
        if (Numbers.withinLimit(alone)) {
            return obstacle == null ? Verdict.PASS : Verdict.NEEDS_TESTING;
        }
        // Missing an exemption shows nothing about the exposure itself.
        return alone == UNKNOWN || byExemption() ? Verdict.NEEDS_TESTING : Verdict.FAIL;
    }

    Share share(double ratio) {
        return new Share(emission.radio(), emission.mode().name(), heats ? known(ratio) : null);
    }

    private ModeBasis basis() {
        Mode mode = emission.mode();
        if (outside != null || (!heats && !mode.measured())) {
            return ModeBasis.OUTSIDE;
        }
        if (mode.measured()) {
            boolean decides = !exposure.portable() || rules.band.toMHz() < FieldRules.NEAR_BODY_BELOW_MHZ;
            return decides ? ModeBasis.MEASURED : ModeBasis.EXEMPTION;
        }
        boolean exemptAtAnyGain =
                !emission.eirpKnown() && Numbers.withinLimit(routes().alone(emission.conductedMw(), 0));
        return exposure.portable() || exemptAtAnyGain ? ModeBasis.EXEMPTION : ModeBasis.MPE;
    }

    private @Nullable Obstacle obstacle() {
        Band band = rules.band;
        boolean measured = emission.mode().measured();
        if (basis != ModeBasis.OUTSIDE
                && !(measured
                        ? ruleSet.fields().covers(band, exposure.environment())
                        : ruleSet.covers(band, exposure.environment()))) {
            return Obstacle.OUTSIDE_TABLE;
        }
        if (stimulation == null && band.fromMHz() < ruleSet.nerveStimulationBelowMHz()) {
            return Obstacle.NERVE_STIMULATION;
        }
        if (alone == UNKNOWN) {
            if (measured) {
                return byExemption() ? Obstacle.MEASURED_TOO_CLOSE : Obstacle.FIELD_WITHOUT_LIMIT;
            }
            return emission.eirpKnown() ? Obstacle.NO_EXEMPTION : Obstacle.UNKNOWN_GAIN;
        }
        boolean reactive = basis == ModeBasis.MPE
                && ruleSet.reactiveNearFieldNeedsTesting()
                && emission.distanceCm() < PlaneWave.reactiveBoundaryCm(band);
        return reactive ? Obstacle.REACTIVE_NEAR_FIELD : null;
    }
}
