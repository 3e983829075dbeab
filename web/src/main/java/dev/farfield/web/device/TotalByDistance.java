package dev.farfield.web.device;

import dev.farfield.core.Numbers;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Result;
import dev.farfield.web.ui.Axis;
import dev.farfield.web.ui.LineChart;
import dev.farfield.web.ui.Point;
import dev.farfield.web.ui.Series;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** Total far-field exposure against distance, over a range that holds the stated distance and each minimum one. */
final class TotalByDistance {
    private TotalByDistance() {}

    static Optional<LineChart> of(Result result) {
        List<Assessment> markets = result.assessments().stream()
                .filter(market -> VerdictCard.farField(market) && market.farFieldTotalAt(1) != null)
                .toList();
        DoubleSummaryStatistics distances = new DoubleSummaryStatistics();
        for (Assessment market : markets) {
            Double minimum = market.minDistanceCm();
            if (minimum != null && minimum > 0) {
                distances.accept(minimum);
            }
        }
        if (distances.getCount() == 0) {
            return Optional.empty();
        }
        List<Double> stated = markets.stream()
                .flatMap(market -> market.modes().stream())
                .map(ModeResult::distanceCm)
                .distinct()
                .toList();
        stated.forEach(distances::accept);
        double near = Math.pow(10, Math.floor(Math.log10(distances.getMin() / 1.1)));
        double far = Math.pow(10, Math.ceil(Math.log10(distances.getMax() * 1.1)));
        List<Series> lines = new ArrayList<>();
        DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
        for (Assessment market : markets) {
            // On logarithmic axes the inverse square is a straight line, so its ends suffice.
            Double high = market.farFieldTotalAt(near);
            Double low = market.farFieldTotalAt(far);
            if (high != null && low != null) {
                lines.add(new Series(
                        market.edition().name(), List.of(new Point(near, 100 * high), new Point(far, 100 * low))));
                levels.accept(100 * high);
                levels.accept(100 * low);
            }
        }
        // With a distance for each mode, no one point of the line is the device as stated.
        if (stated.size() == 1) {
            double at = stated.getFirst();
            lines.add(new Series(
                    "Stated distance, " + Numbers.exact(at) + " cm",
                    List.of(new Point(at, levels.getMin()), new Point(at, levels.getMax()))));
        }
        return Optional.of(new LineChart(
                "Total exposure against distance. Each market's line meets the limit at its minimum distance.",
                Axis.log("Distance, cm"),
                Axis.log("Total, % of limit"),
                lines,
                100.0));
    }
}
