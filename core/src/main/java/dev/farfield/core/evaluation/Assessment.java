package dev.farfield.core.evaluation;

import dev.farfield.core.rules.Edition;
import dev.farfield.core.rules.RuleTable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A device under one rule set. It carries the edition and tables it used, so it can be reported after they change.
 *
 * @param totalRatio the largest sum over radios that transmit together: of exposure to limit, or with the exemption
 *     basis, of power to threshold. Null where no mode has a ratio
 * @param minDistanceCm where the far-field total is 1
 * @param combinations every group's sum, in the device's order; radios that are exempt apart stand alone
 * @param reasons why the verdict is not a pass, in users' words; empty for a pass
 * @param tables the tier's limit table, then the exemption tables that apply
 * @param steps the working of the sums; empty unless it was asked for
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
        List<Step> steps) {
    public Assessment {
        worstCase = List.copyOf(worstCase);
        combinations = List.copyOf(combinations);
        reasons = List.copyOf(reasons);
        cautions = List.copyOf(cautions);
        modes = List.copyOf(modes);
        tables = List.copyOf(tables);
        steps = List.copyOf(steps);
    }

    public Optional<ModeResult> mode(String radio, String mode) {
        return modes.stream()
                .filter(each -> each.radio().equals(radio) && each.mode().equals(mode))
                .findFirst();
    }

    /** The far-field total at another distance, for charts. Closer than 20 cm it never shows compliance. */
    public @Nullable Double farFieldTotalAt(double distanceCm) {
        return minDistanceCm == null ? null : Math.pow(minDistanceCm / distanceCm, 2);
    }

    /** The largest gain that passes in each band of each radio's conducted modes. */
    public List<BandMaxGain> maxGains() {
        return BandMaxGain.of(modes);
    }

    public Summary summary() {
        Share unjudged = modes.stream()
                .filter(mode -> mode.verdict() == Verdict.NEEDS_TESTING && mode.alone() == null)
                .findFirst()
                .map(mode -> new Share(mode.radio(), mode.mode(), mode.ratio()))
                .orElse(null);
        return new Summary(
                ruleSet, verdict, basis, totalRatio, minDistanceCm, Summary.cause(verdict, worstCase, unjudged));
    }
}
