package dev.farfield.core.evaluation;

import dev.farfield.core.Numbers;
import dev.farfield.core.internal.Decibels;
import dev.farfield.core.internal.PlaneWave;
import dev.farfield.core.internal.Threshold;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.rules.FieldRules;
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
        if (mode.stimulation != null && mode.overStimulationLimit()) {
            return "The field is " + Numbers.percent(mode.stimulation.ratio())
                    + " % of the limit for nerve stimulation.";
        }
        if (verdict == Verdict.FAIL) {
            return (mode.outside == null ? "Exposure" : "The outside result") + " is " + over(mode.alone)
                    + " over the limit.";
        }
        String stale = mode.evidence.stale().isEmpty()
                ? ""
                : "Its outside result no longer covers it: "
                        + mode.evidence.stale().getFirst() + ". ";
        return stale + whyUntested(mode);
    }

    private static String whyUntested(JudgedMode mode) {
        if (mode.obstacle == null) {
            boolean noLimbFactor = mode.exposure.extremity()
                    && mode.routes().thresholds().stream().anyMatch(Threshold::standalone);
            return "It misses the exemption by " + over(mode.alone) + ", so it needs testing, such as for SAR."
                    + (mode.emission.eirpKnown()
                            ? ""
                            : " Its gain is unknown, so only routes that need none were tried.")
                    + (noLimbFactor ? " These routes have no factor for a limb, and none is applied." : "");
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
                        + " MHz nerve stimulation must also be assessed, which takes measured fields or an outside result for it.";
            case UNKNOWN_GAIN -> "Its gain is unknown, and this rule set needs it here. Name its antenna.";
            case MEASURED_TOO_CLOSE ->
                "Closer than 20 cm a measured field decides only below " + Numbers.exact(FieldRules.NEAR_BODY_BELOW_MHZ)
                        + " MHz. Give its power, for an exemption, or a SAR result.";
            case FIELD_WITHOUT_LIMIT ->
                "This rule set has no limit for the measured field in " + band + ". Measure the other field.";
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
        } else if (modes.isEmpty() && judgement.device.modes().findAny().isPresent()) {
            reasons.add("Every mode is left out of this market.");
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
                .forEach(group -> reasons.add(of(group)));
        for (Group group : judgement.groups) {
            Double total = Stimulation.total(group.radios);
            if (group.radios.size() > 1 && total != null && !Numbers.withinLimit(total)) {
                reasons.add(together(group) + "the sum is " + Numbers.percent(total)
                        + " % of the limit for nerve stimulation.");
            }
        }
        return reasons;
    }

    private static String together(Group group) {
        return Names.list(group.deciding().shares().stream().map(Share::radio).toList()) + " together: ";
    }

    private static String of(Group group) {
        Sum sum = group.deciding();
        String radios = together(group);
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
                + (group.verdict() == Verdict.NEEDS_TESTING
                        ? "the sum misses the exemption by " + over(sum.known()) + ", so they need testing."
                        : "the sum is " + over(group.exposure()) + " over the limit.");
    }

    private static String over(double ratio) {
        return Numbers.up(Decibels.of(ratio), 2) + " dB";
    }
}
