package dev.farfield.core.evaluation;

import dev.farfield.core.rules.Edition;
import dev.farfield.core.rules.RuleTable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A device under one rule set. It carries the edition and tables it used, so it can be reported after they change.
 *
 * @param totalRatio the largest sum over radios that transmit together: of each mode's ratio, whatever its
 *     basis. Null where no mode has a ratio
 * @param minDistanceCm the one distance at which the worst sum is 1; null where no distance is known to give that
 * @param combinations every group's sum, in the device's order; radios that are exempt apart stand alone
 * @param reasons why the verdict is not a pass, in users' words; empty for a pass
 * @param tables the tier's limit table, then the exemption tables, then any others that a mode used
 * @param steps the working of the sums; empty unless it was asked for
 * @param cause the mode to look at first
 * @param stimulationRatio the largest sum for nerve stimulation; null where no mode has a ratio for it
 * @param generalMinDistanceCm the minimum distance under each tier's limits, as is occupationalMinDistanceCm
 * @param leftOut the modes that do not transmit in this market, which have no ratio
 */
public record Assessment(
        String ruleSet,
        Edition edition,
        Verdict verdict,
        Basis basis,
        @Nullable Double totalRatio,
        @Nullable Double minDistanceCm,
        List<Share> worstCase,
        List<Combination> combinations,
        List<String> reasons,
        List<Caution> cautions,
        List<ModeResult> modes,
        List<RuleTable> tables,
        List<Step> steps,
        @Nullable Share cause,
        @Nullable Double stimulationRatio,
        @Nullable Double generalMinDistanceCm,
        @Nullable Double occupationalMinDistanceCm,
        List<Share> leftOut) {
    public Assessment {
        worstCase = List.copyOf(worstCase);
        combinations = List.copyOf(combinations);
        reasons = List.copyOf(reasons);
        cautions = List.copyOf(cautions);
        modes = List.copyOf(modes);
        tables = List.copyOf(tables);
        steps = List.copyOf(steps);
        leftOut = List.copyOf(leftOut);
    }

    /** An assessment of heating alone, with every mode in it and a minimum distance for its own tier only. */
    public Assessment(
            String ruleSet,
            Edition edition,
            Verdict verdict,
            Basis basis,
            @Nullable Double totalRatio,
            @Nullable Double minDistanceCm,
            List<Share> worstCase,
            List<Combination> combinations,
            List<String> reasons,
            List<Caution> cautions,
            List<ModeResult> modes,
            List<RuleTable> tables,
            List<Step> steps) {
        this(
                ruleSet,
                edition,
                verdict,
                basis,
                totalRatio,
                minDistanceCm,
                worstCase,
                combinations,
                reasons,
                cautions,
                modes,
                tables,
                steps,
                Summary.cause(worstCase, verdict == Verdict.NEEDS_TESTING ? unjudged(modes) : null),
                null,
                null,
                null,
                List.of());
    }

    public Optional<ModeResult> mode(String radio, String mode) {
        return modes.stream()
                .filter(each -> each.radio().equals(radio) && each.mode().equals(mode))
                .findFirst();
    }

    /**
     * The far-field total at another distance, for charts. Closer than 20 cm it never shows compliance. Null where an outside
     * result or a measurement is in the sum, since those do not scale.
     */
    public @Nullable Double farFieldTotalAt(double distanceCm) {
        boolean scales = modes.stream()
                .allMatch(mode -> mode.stimulation() == null
                        && (mode.basis() == ModeBasis.MPE || mode.basis() == ModeBasis.EXEMPTION));
        return minDistanceCm == null || !scales ? null : Math.pow(minDistanceCm / distanceCm, 2);
    }

    /** The largest gain that exposure allows in each band of each radio's conducted modes. */
    public List<BandMaxGain> maxGains() {
        return BandMaxGain.of(modes);
    }

    /** The same under the caps on radiated power too, and also where a mode's gain is not known yet. */
    public List<BandAllowedGain> allowedGains() {
        return BandAllowedGain.of(modes);
    }

    /** Whether any mode's verdict rests on that basis. */
    public boolean uses(ModeBasis basis) {
        return modes.stream().anyMatch(mode -> mode.basis() == basis);
    }

    public Summary summary() {
        return new Summary(ruleSet, verdict, basis, totalRatio, minDistanceCm, cause);
    }

    Assessment withCaution(Caution caution) {
        return new Assessment(
                ruleSet,
                edition,
                verdict,
                basis,
                totalRatio,
                minDistanceCm,
                worstCase,
                combinations,
                reasons,
                Stream.concat(cautions.stream(), Stream.of(caution)).toList(),
                modes,
                tables,
                steps,
                cause,
                stimulationRatio,
                generalMinDistanceCm,
                occupationalMinDistanceCm,
                leftOut);
    }

    private static @Nullable Share unjudged(List<ModeResult> modes) {
        return modes.stream()
                .filter(mode -> mode.verdict() == Verdict.NEEDS_TESTING && mode.alone() == null)
                .findFirst()
                .map(mode -> new Share(mode.radio(), mode.mode(), mode.ratio()))
                .orElse(null);
    }
}
