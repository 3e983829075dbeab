package dev.farfield.core.evaluation;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.rules.RuleSet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The steps from the modes' ratios to an assessment's total and minimum distance. */
final class SumWorking {
    private SumWorking() {}

    static List<Step> of(Judgement judgement, @Nullable Double minDistanceCm) {
        List<Step> steps = new ArrayList<>();
        judgement.summed.forEach(group -> steps.add(sum(group, judgement.ruleSet)));
        for (Group group : judgement.groups) {
            Double stimulation = Stimulation.total(group.radios);
            if (stimulation != null && group.radios.size() > 1) {
                steps.add(new Step(
                        "Nerve stimulation, together",
                        "the greater of Σ E / E limit and Σ H / H limit ≤ 100 %",
                        "each radio's worst of "
                                + Names.list(group.deciding().shares().stream()
                                        .map(Share::radio)
                                        .toList()),
                        percent(stimulation),
                        judgement.ruleSet.edition().citation()));
            }
        }
        if (minDistanceCm != null) {
            steps.add(minDistance(judgement.modes, minDistanceCm));
        }
        return steps;
    }

    static Step minDistance(List<JudgedMode> modes, double centimetres) {
        Exposure exposure = modes.getFirst().exposure;
        String result = Numbers.up(centimetres, 2) + " cm";
        if (modes.stream().anyMatch(mode -> !MinDistance.scales(mode) || mode.stimulation != null)) {
            return new Step(
                    "Minimum distance",
                    "where the sum is 100 %, and no closer than any outside result or measurement holds for",
                    "outside and measured ratios do not change with distance",
                    result,
                    "Far-field model");
        }
        if (modes.stream().anyMatch(mode -> !mode.exposure.equals(exposure))) {
            return new Step(
                    "Minimum distance, far field",
                    "√Σ(far-field ratio × d²)",
                    "each mode at its own distance d",
                    result,
                    "Far-field model");
        }
        double ratio = Math.pow(centimetres / exposure.distance().centimetres(), 2);
        return new Step(
                exposure.portable() ? "Minimum distance, far field" : "Minimum distance",
                "d × √ratio",
                exposure.distance() + " × √" + Numbers.against(ratio, 1),
                result,
                "Far-field model");
    }

    private static Step sum(Group group, RuleSet ruleSet) {
        Combination combination = group.deciding().combination();
        List<Share> shares = combination.shares();
        String terms = shares.stream()
                .map(share -> percent(share.ratio()) + " (" + share.radio() + " / " + share.mode() + ")")
                .collect(Collectors.joining(" + "));
        return new Step(
                Names.list(shares.stream().map(Share::radio).toList()) + (shares.size() == 1 ? " alone" : " together"),
                group.byLowPower() ? "Σ each radio's highest P / 1 mW < 100 %" : "Σ each radio's worst ratio ≤ 100 %",
                terms,
                percent(combination.total()),
                ruleSet.edition().citation());
    }

    private static String percent(@Nullable Double ratio) {
        return ratio == null ? "no ratio" : ModeWorking.percent(ratio);
    }
}
