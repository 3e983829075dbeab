package dev.farfield.web.device;

import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.quantity.Distance;
import dev.farfield.web.ui.Axis;
import dev.farfield.web.ui.LineChart;
import dev.farfield.web.ui.Point;
import dev.farfield.web.ui.Series;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Total far-field exposure against distance, over a range that holds the stated distance and each minimum one. */
final class DistanceChart {
    private DistanceChart() {}

    static @Nullable LineChart of(Result result, Distance stated) {
        DoubleSummaryStatistics distances = new DoubleSummaryStatistics();
        for (Assessment market : result.assessments()) {
            Double minimum = market.minDistanceCm();
            if (minimum != null && minimum > 0) {
                distances.accept(minimum);
            }
        }
        if (distances.getCount() == 0) {
            return null;
        }
        distances.accept(stated.centimetres());
        double near = Math.pow(10, Math.floor(Math.log10(distances.getMin() / 1.1)));
        double far = Math.pow(10, Math.ceil(Math.log10(distances.getMax() * 1.1)));
        List<Series> lines = new ArrayList<>();
        DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
        for (Assessment market : result.assessments()) {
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
        double at = stated.centimetres();
        lines.add(new Series(
                "Stated distance, " + stated, List.of(new Point(at, levels.getMin()), new Point(at, levels.getMax()))));
        return new LineChart(
                "Total exposure against distance. Each market's line meets the limit at its minimum distance.",
                Axis.log("Distance, cm"),
                Axis.log("Total, % of limit"),
                lines,
                100.0);
    }
}
