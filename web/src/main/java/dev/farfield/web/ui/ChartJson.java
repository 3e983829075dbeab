package dev.farfield.web.ui;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;

/** A line chart as the configuration of p:chart. Colours, ticks and tooltips are added by charts.js. */
public final class ChartJson {
    private ChartJson() {}

    public static String json(@Nullable LineChart chart) {
        if (chart == null) {
            return "";
        }
        ObjectNode config =
                JsonNodeFactory.instance.objectNode().put("type", "line").put("limit", chart.limit());
        ObjectNode data = config.putObject("data");
        chart.x().names().forEach(data.putArray("labels")::add);
        ArrayNode lines = data.putArray("datasets");
        for (Series series : chart.series()) {
            ArrayNode points = lines.addObject().put("label", series.name()).putArray("data");
            series.points().stream()
                    .filter(point -> chart.x().canShow(point.x()))
                    .forEach(point -> write(chart, point, points.addObject()));
        }
        ObjectNode scales = config.putObject("options").putObject("scales");
        write(chart.x(), scales.putObject("x"));
        write(chart.y(), scales.putObject("y"));
        return config.toString();
    }

    private static void write(LineChart chart, Point point, ObjectNode out) {
        if (chart.x().names().isEmpty()) {
            out.put("x", point.x());
        } else {
            out.put("x", chart.x().names().get((int) point.x()));
        }
        out.put("y", chart.y().canShow(point.y()) ? Double.valueOf(point.y()) : null);
    }

    private static void write(Axis axis, ObjectNode out) {
        out.put("type", axis.logarithmic() ? "logarithmic" : axis.names().isEmpty() ? "linear" : "category");
        out.putObject("title").put("display", true).put("text", axis.label());
    }
}
