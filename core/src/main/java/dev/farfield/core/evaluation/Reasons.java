package dev.farfield.core.evaluation;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.internal.Decibels;
import dev.farfield.core.internal.PlaneWave;
import dev.farfield.core.quantity.Band;
import java.util.ArrayList;
import java.util.List;

/** Says why something does not pass. */
final class Reasons {
    private Reasons() {}

    static String of(JudgedMode mode) {
        Verdict verdict = mode.verdict();
        if (verdict == Verdict.PASS) {
            return "";
        }
        if (verdict == Verdict.FAIL) {
            return (mode.outside == null ? "Exposure" : "The outside result") + " is " + over(mode.alone)
                    + " over the limit.";
        }
        if (mode.obstacle == null) {
            return "It misses the exemption by " + over(mode.alone) + ", so it needs testing, such as for SAR.";
        }
        Band band = mode.emission.mode().band();
        return switch (mode.obstacle) {
            case OUTSIDE_TABLE -> {
                List<Double> edges = mode.ruleSet.edgesMHz(mode.exposure.environment());
                yield "Its band, " + band + ", is " + (mode.limit == null ? "" : "partly ")
                        + "outside the table, which covers " + Band.ofMegahertz(edges.getFirst(), edges.getLast())
                        + ".";
            }
            case NERVE_STIMULATION ->
                "Below " + Numbers.exact(mode.ruleSet.nerveStimulationBelowMHz())
                        + " MHz nerve stimulation must also be assessed, which this calculation does not do.";
            case REACTIVE_NEAR_FIELD ->
                "The distance is inside the reactive near field, which ends at "
                        + Numbers.up(PlaneWave.reactiveBoundaryCm(band), 1)
                        + " cm; these limits cannot show compliance there.";
            case NO_EXEMPTION ->
                "Closer than 20 cm it needs an exemption or an outside result, and no exemption of this rule set applies to "
                        + band + " at " + mode.exposure.distance() + ".";
        };
    }

    static List<String> of(Judgement judgement, List<ModeResult> modes) {
        List<String> reasons = new ArrayList<>();
        if (judgement.device.radios().isEmpty()) {
            reasons.add("The device has no radios yet.");
        }
        judgement.device.radios().stream()
                .filter(radio -> radio.modes().isEmpty())
                .forEach(radio -> reasons.add(radio.name() + " has no modes yet."));
        for (ModeResult mode : modes) {
            if (mode.verdict() != Verdict.PASS) {
                reasons.add(mode.radio() + " / " + mode.mode() + ": " + mode.reason());
            }
        }
        judgement.summed.stream()
                .filter(group -> group.radios.size() > 1 && !group.passes())
                .forEach(group -> reasons.add(of(group, judgement.device.exposure())));
        return reasons;
    }

    private static String of(Group group, Exposure exposure) {
        Sum sum = group.deciding();
        String radios = Names.list(sum.shares().stream().map(Share::radio).toList()) + " together: ";
        if (group.byLowPower()) {
            String unsummable = group.unsummable().isEmpty()
                    ? ""
                    : ", and no route that can be summed applies to " + Names.list(group.unsummable());
            return radios + "their total power is not under 1 mW (" + over(sum.known()) + " over)" + unsummable + ".";
        }
        if (Numbers.withinLimit(sum.known())) {
            return radios + "the sum has no ratio for a mode of " + Names.list(group.unsummable()) + ".";
        }
        return radios
                + (exposure.portable()
                        ? "the sum misses the exemption by " + over(sum.known()) + ", so they need testing."
                        : "the sum is " + over(sum.known()) + " over the limit.");
    }

    private static String over(double ratio) {
        return Numbers.up(Decibels.of(ratio), 2) + " dB";
    }
}
