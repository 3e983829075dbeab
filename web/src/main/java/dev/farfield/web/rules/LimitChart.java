package dev.farfield.web.rules;

import dev.farfield.core.device.Environment;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.rules.Limit;
import dev.farfield.core.rules.RuleSet;
import dev.farfield.web.ui.Axis;
import dev.farfield.web.ui.LineChart;
import dev.farfield.web.ui.Point;
import dev.farfield.web.ui.Series;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;

/** The limits of several rule sets against frequency, each as the power density at which a mode reaches 100 %. */
final class LimitChart {
    private static final double LOWEST_MHZ = 0.1;
    private static final double HIGHEST_MHZ = 300_000;
    private static final int POINTS_PER_DECADE = 16;

    private LimitChart() {}

    static LineChart of(List<RuleSet> sets, Environment environment) {
        return new LineChart(
                "Limits against frequency, " + environment.label().toLowerCase(Locale.ROOT)
                        + ". The tables below give the figures.",
                Axis.log("Frequency, MHz"),
                Axis.log("Equivalent power density, mW/cm²"),
                sets.stream().map(set -> line(set, environment)).toList(),
                null);
    }

    private static Series line(RuleSet set, Environment environment) {
        TreeSet<Double> frequencies = new TreeSet<>();
        for (int step = 0; step <= 7 * POINTS_PER_DECADE; step++) {
            frequencies.add(LOWEST_MHZ * Math.pow(10, (double) step / POINTS_PER_DECADE));
        }
        // Both sides of each row's edge, so that a step in the limit is drawn upright.
        for (double edge : set.edgesMHz(environment)) {
            frequencies.addAll(List.of(edge * 0.9999, edge * 1.0001));
        }
        List<Point> points = frequencies.subSet(LOWEST_MHZ, true, HIGHEST_MHZ, true).stream()
                .map(at -> new Point(at, limit(set, at, environment)))
                .toList();
        return new Series(set.edition().name(), points);
    }

    private static double limit(RuleSet set, double megahertz, Environment environment) {
        return set.limitIn(Band.ofMegahertz(megahertz, megahertz), environment)
                .map(Limit::equivalentMwCm2)
                .orElse(Double.NaN);
    }
}
