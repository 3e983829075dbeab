package dev.farfield.core.comparison;

import dev.farfield.core.comparison.Cause.Kind;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Mode;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Exemption;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Share;
import dev.farfield.core.internal.Decibels;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Splits the change in a market's total into causes. It follows the modes of the higher of the two worst cases, since those are
 * the ones that were raised or lowered, and weights each by its logarithmic mean share. The parts then add up exactly, in any
 * order; what is left is due to other modes being the worst.
 */
final class Causes {
    /** Smaller parts are floating-point noise. */
    private static final double NOISE_DB = 1e-9;

    private record Side(Exposure exposure, Assessment assessment, Mode mode, ModeResult result, double ratio) {
        static Optional<Side> of(Device device, Assessment assessment, Pairing.Placed placed) {
            return placed.in(assessment).flatMap(result -> {
                Double ratio = assessment.worstCase().stream()
                        .filter(share -> key(share).equals(placed.key()))
                        .findFirst()
                        .map(Share::ratio)
                        .orElse(result.ratio());
                return ratio == null || ratio == 0
                        ? Optional.empty()
                        : Optional.of(new Side(
                                device.exposure().of(placed.mode()), assessment, placed.mode(), result, ratio));
            });
        }
    }

    private record Followed(Side before, Side after) {}

    private Causes() {}

    static List<Cause> of(Pairing pairing, Assessment before, Assessment after) {
        Double was = before.totalRatio();
        Double now = after.totalRatio();
        if (was == null || now == null || was == 0 || now == 0) {
            return List.of();
        }
        List<Followed> followed = follow(pairing, before, after, now >= was);
        double mean = logMean(
                followed.stream().mapToDouble(each -> each.before.ratio).sum(),
                followed.stream().mapToDouble(each -> each.after.ratio).sum());
        Map<Kind, Double> parts = new EnumMap<>(Kind.class);
        for (Followed each : followed) {
            double weight = logMean(each.before.ratio, each.after.ratio) / mean;
            split(each.before, each.after).forEach((kind, dB) -> parts.merge(kind, weight * dB, Double::sum));
        }
        parts.put(Kind.WORST_CASE, Decibels.of(now / was) - total(parts));
        return parts.entrySet().stream()
                .filter(part -> Math.abs(part.getValue()) > NOISE_DB)
                .map(part -> new Cause(part.getKey(), part.getValue()))
                .toList();
    }

    private static List<Followed> follow(Pairing pairing, Assessment before, Assessment after, boolean rose) {
        Set<List<String>> worst =
                (rose ? after : before).worstCase().stream().map(Causes::key).collect(Collectors.toSet());
        List<Followed> followed = new ArrayList<>();
        for (Pairing.Pair<Pairing.Placed> pair : pairing.modes) {
            Pairing.Placed was = pair.before();
            Pairing.Placed now = pair.after();
            if (was != null && now != null && worst.contains((rose ? now : was).key())) {
                Side.of(pairing.before, before, was)
                        .ifPresent(a ->
                                Side.of(pairing.after, after, now).ifPresent(b -> followed.add(new Followed(a, b))));
            }
        }
        return followed;
    }

    /** One mode's change in dB, by cause. */
    private static Map<Kind, Double> split(Side before, Side after) {
        double whole = Decibels.of(after.ratio / before.ratio);
        ModeBasis basis = after.result.basis();
        if (basis != before.result.basis()
                || basis == ModeBasis.OUTSIDE
                || before.result.eirpKnown() != after.result.eirpKnown()) {
            return Map.of(Kind.BASIS, whole);
        }
        Map<Kind, Double> parts = new EnumMap<>(Kind.class);
        double duty = Decibels.of(after.mode.dutyPercent() / before.mode.dutyPercent());
        if (basis == ModeBasis.MEASURED) {
            boolean sameFields = before.mode.output().equals(after.mode.output());
            return Map.of(Kind.DUTY, duty, sameFields ? Kind.LIMIT : Kind.POWER, whole - duty);
        }
        double eirp = after.result.eirpDbm() - before.result.eirpDbm();
        // A radiated power already holds its gain.
        double power = before.result.conducted() && after.result.conducted()
                ? after.result.conductedDbm() - before.result.conductedDbm()
                : eirp;
        parts.put(Kind.POWER, power);
        parts.put(Kind.DUTY, duty);
        Kind rest = Kind.LIMIT;
        if (basis == ModeBasis.MPE) {
            parts.put(Kind.GAIN, eirp - power);
            parts.put(
                    Kind.DISTANCE,
                    2
                            * Decibels.of(before.exposure.distance().centimetres()
                                    / after.exposure.distance().centimetres()));
            parts.put(
                    Kind.REFLECTION,
                    Decibels.of(after.exposure.reflectionFactor() / before.exposure.reflectionFactor()));
        } else {
            parts.put(Kind.GAIN, gainInExemption(before.result, after.result, power + duty));
            rest = onlyDistanceMovesThreshold(before, after) ? Kind.DISTANCE : Kind.LIMIT;
        }
        parts.put(rest, whole - total(parts));
        return parts;
    }

    // An exemption compares the greater of conducted and radiated power, so gain counts only in part.
    private static double gainInExemption(ModeResult before, ModeResult after, double explained) {
        Exemption was = before.exemption();
        Exemption now = after.exemption();
        return was == null || now == null || Objects.equals(before.gainDbi(), after.gainDbi())
                ? 0
                : Decibels.of(now.comparedMw() / was.comparedMw()) - explained;
    }

    private static boolean onlyDistanceMovesThreshold(Side before, Side after) {
        return !before.exposure.distance().equals(after.exposure.distance())
                && before.exposure.environment() == after.exposure.environment()
                && before.exposure.extremity() == after.exposure.extremity()
                && before.mode.band().equals(after.mode.band())
                && before.assessment
                        .edition()
                        .fingerprint()
                        .equals(after.assessment.edition().fingerprint());
    }

    private static double logMean(double a, double b) {
        return a == b ? a : (b - a) / Math.log1p((b - a) / a);
    }

    private static double total(Map<Kind, Double> parts) {
        return parts.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    private static List<String> key(Share share) {
        return List.of(share.radio(), share.mode());
    }
}
