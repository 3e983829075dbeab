package dev.farfield.core.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * The worst ratio of each radio in a group, added up.
 *
 * @param known the sum of the ratios that there are
 * @param gaps the radios with a mode that has no ratio, so that the true sum may be higher
 */
record Sum(List<Share> shares, double known, List<String> gaps) {
    /** Takes each radio's modes; a radio has at least one. */
    static Sum of(List<List<JudgedMode>> radios, ToDoubleFunction<JudgedMode> ratio) {
        List<Share> shares = new ArrayList<>(radios.size());
        List<String> gaps = new ArrayList<>();
        double known = 0;
        for (List<JudgedMode> modes : radios) {
            JudgedMode worst = modes.getFirst();
            double highest = JudgedMode.UNKNOWN;
            boolean gap = false;
            for (JudgedMode mode : modes) {
                double each = ratio.applyAsDouble(mode);
                if (each == JudgedMode.UNKNOWN) {
                    gap = true;
                } else if (highest == JudgedMode.UNKNOWN || each > highest) {
                    worst = mode;
                    highest = each;
                }
            }
            shares.add(worst.share(highest));
            known += highest == JudgedMode.UNKNOWN ? 0 : highest;
            if (gap) {
                gaps.add(worst.emission.radio());
            }
        }
        return new Sum(shares, known, gaps);
    }

    boolean complete() {
        return gaps.isEmpty();
    }

    /** The sum without one radio, by its place in the group; unknown where another radio has a gap. */
    double without(int place) {
        Share own = shares.get(place);
        boolean othersComplete = gaps.isEmpty() || gaps.equals(List.of(own.radio()));
        return othersComplete ? known - Objects.requireNonNullElse(own.ratio(), 0.0) : JudgedMode.UNKNOWN;
    }

    Combination combination() {
        return new Combination(shares, shares.stream().anyMatch(share -> share.ratio() != null) ? known : null);
    }
}
