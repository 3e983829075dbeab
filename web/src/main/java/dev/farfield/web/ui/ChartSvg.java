package dev.farfield.web.ui;

import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Draws a line chart as inline SVG, styled by data.css. All text in it is escaped. */
public final class ChartSvg {
    private static final double LEFT = 72;
    private static final double RIGHT = 688;
    private static final double TOP = 14;
    private static final double BOTTOM = 290;
    private static final int STYLES = 9;

    private final LineChart chart;
    private final Scale across;
    private final Scale up;
    private final StringBuilder out = new StringBuilder();

    private ChartSvg(LineChart chart) {
        this.chart = chart;
        Double limit = chart.limit();
        DoubleStream level = limit == null ? DoubleStream.empty() : DoubleStream.of(limit);
        across = Scale.fit(chart.x(), values(chart, Point::x));
        up = Scale.fit(chart.y(), DoubleStream.concat(values(chart, Point::y), level));
    }

    public static String svg(@Nullable LineChart chart) {
        return chart == null ? "" : new ChartSvg(chart).draw();
    }

    private static DoubleStream values(LineChart chart, ToDoubleFunction<Point> coordinate) {
        return chart.series().stream().flatMap(line -> line.points().stream()).mapToDouble(coordinate);
    }

    private String draw() {
        out.append("<figure class='chart'><svg viewBox='0 0 720 336' role='img' aria-label='")
                .append(escape(chart.title()))
                .append("'>");
        drawAxes();
        for (int i = 0; i < chart.series().size(); i++) {
            drawSeries(chart.series().get(i), i % STYLES);
        }
        out.append("</svg><ul class='legend'>");
        for (int i = 0; i < chart.series().size(); i++) {
            out.append("<li class='key-" + i % STYLES
                            + "'><svg width='30' height='8' aria-hidden='true'><path d='M0 4H30' class='series series-")
                    .append(i % STYLES)
                    .append("'/></svg>")
                    .append(escape(chart.series().get(i).name()))
                    .append("</li>");
        }
        return out.append("</ul></figure>").toString();
    }

    private void drawAxes() {
        for (Scale.Tick tick : across.ticks()) {
            path("rule", "M" + x(tick.value()) + " " + TOP + "V" + BOTTOM);
            text(x(tick.value()), BOTTOM + 18, "text-anchor='middle'", tick.label());
        }
        for (Scale.Tick tick : up.ticks()) {
            path("rule", "M" + LEFT + " " + y(tick.value()) + "H" + RIGHT);
            text(LEFT - 7, y(tick.value()) + 4, "text-anchor='end'", tick.label());
        }
        text((LEFT + RIGHT) / 2, BOTTOM + 40, "text-anchor='middle'", chart.x().label());
        text(
                -(TOP + BOTTOM) / 2,
                13,
                "text-anchor='middle' transform='rotate(-90)'",
                chart.y().label());
        Double limit = chart.limit();
        if (limit != null) {
            path("limit", "M" + LEFT + " " + y(limit) + "H" + RIGHT);
            text(RIGHT - 4, y(limit) + 15, "class='limit-label' text-anchor='end'", "Limit");
        }
    }

    private void drawSeries(Series series, int style) {
        StringBuilder line = new StringBuilder();
        boolean drawing = false;
        for (Point point : series.points()) {
            boolean shown = chart.x().canShow(point.x()) && chart.y().canShow(point.y());
            if (shown) {
                line.append(drawing ? 'L' : 'M')
                        .append(x(point.x()))
                        .append(' ')
                        .append(y(point.y()));
                if (!chart.x().names().isEmpty()) {
                    out.append(String.format(
                            Locale.ROOT,
                            "<circle class='series-%d' cx='%s' cy='%s' r='4'><title>%s</title></circle>",
                            style,
                            x(point.x()),
                            y(point.y()),
                            escape(series.name())));
                }
            }
            drawing = shown;
        }
        path("series series-" + style, line.toString());
    }

    private void path(String styleClass, String outline) {
        out.append("<path class='")
                .append(styleClass)
                .append("' d='")
                .append(outline)
                .append("'/>");
    }

    private void text(double x, double y, String attributes, String words) {
        out.append("<text x='" + x + "' y='" + y + "' " + attributes + ">" + escape(words) + "</text>");
    }

    private double x(double value) {
        return Math.rint(10 * (LEFT + (RIGHT - LEFT) * across.fraction(value))) / 10;
    }

    private double y(double value) {
        return Math.rint(10 * (BOTTOM - (BOTTOM - TOP) * up.fraction(value))) / 10;
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("'", "&#39;");
    }
}
