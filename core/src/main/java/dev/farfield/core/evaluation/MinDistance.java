package dev.farfield.core.evaluation;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Covers;
import dev.farfield.core.device.Exposure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The one distance at which a sum is 1. A far-field term falls with the square of the distance. An outside or measured one
 * keeps its ratio, and holds only from the distance that it was obtained at.
 */
final class MinDistance {
    /** A radio's worst far-field ratio at 1 cm, and its worst ratio that does not scale. */
    private record Terms(double scaling, double fixed) {}

    private MinDistance() {}

    static @Nullable Double of(JudgedMode mode) {
        return of(List.of(List.of(mode)));
    }

    /** The furthest over the groups; null where one of them has none, or none of their modes gives one. */
    static @Nullable Double ofAll(List<Group> groups) {
        double furthest = 0;
        for (Group group : groups) {
            furthest = Math.max(furthest, solve(group.radios));
        }
        return known(furthest);
    }

    static boolean scales(JudgedMode mode) {
        return mode.basis == ModeBasis.MPE || mode.basis == ModeBasis.EXEMPTION;
    }

    private static @Nullable Double of(List<List<JudgedMode>> radios) {
        return known(solve(radios));
    }

    private static @Nullable Double known(double centimetres) {
        return centimetres == 0 ? null : JudgedMode.known(centimetres);
    }

    private static double solve(List<List<JudgedMode>> radios) {
        Double stimulation = Stimulation.total(radios);
        if (stimulation != null && !Numbers.withinLimit(stimulation)) {
            return JudgedMode.UNKNOWN;
        }
        List<Terms> terms = new ArrayList<>(radios.size());
        double least = 0;
        for (List<JudgedMode> modes : radios) {
            double scaling = 0;
            double fixed = 0;
            for (JudgedMode mode : modes) {
                least = Math.max(least, heldFrom(mode));
                if (!scales(mode)) {
                    fixed = Math.max(fixed, mode.alone);
                } else if (!mode.emission.eirpKnown()) {
                    return JudgedMode.UNKNOWN;
                } else if (mode.farField != JudgedMode.UNKNOWN) {
                    scaling =
                            Math.max(scaling, mode.farField * mode.emission.distanceCm() * mode.emission.distanceCm());
                }
            }
            terms.add(new Terms(scaling, fixed));
        }
        return Math.max(least, whereSumIsOne(terms));
    }

    /** Coming closer, one radio after another has a far-field mode as its worst. The sum must hold at each of those stages. */
    private static double whereSumIsOne(List<Terms> terms) {
        double fixed = 0;
        for (Terms each : terms) {
            fixed += each.fixed();
        }
        if (!Numbers.withinLimit(fixed)) {
            return JudgedMode.UNKNOWN;
        }
        if (fixed > 0) {
            terms.sort(Comparator.comparingDouble(each -> each.fixed() / each.scaling()));
        }
        double scaling = 0;
        double square = 0;
        for (Terms each : terms) {
            if (each.scaling() > 0) {
                scaling += each.scaling();
                fixed -= each.fixed();
                square = Math.max(square, scaling / Math.max(0, 1 - fixed));
            }
        }
        return Math.sqrt(square);
    }

    private static double heldFrom(JudgedMode mode) {
        double own = mode.emission.distanceCm();
        if (mode.outside == null && mode.stimulation == null) {
            return mode.basis == ModeBasis.MEASURED ? own : 0;
        }
        boolean measured =
                mode.basis == ModeBasis.MEASURED || (mode.stimulation != null && mode.stimulation.limitVm() != null);
        return mode.evidence
                .results()
                .map(result -> Optional.ofNullable(result.covers())
                        .map(Covers::distanceCm)
                        .orElse(own))
                .mapToDouble(from -> from == 0 ? Exposure.NEAREST.centimetres() : from)
                .reduce(measured ? own : 0, Math::max);
    }
}
