package dev.farfield.documents.report;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.documents.report.layout.Drawing;
import dev.farfield.documents.report.layout.Outline;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The far-field total against distance, one line for each market, on logarithmic axes. */
final class DistanceChart {

    private static final Rectangle2D PLOT = new Rectangle2D.Double(44, 18, 344, 160);
    private static final int HEIGHT = 206;
    private static final double MOBILE_CM = Exposure.MOBILE_DISTANCE.centimetres();
    private static final Color INK = new Color(0x1C232D);
    private static final Color GREY = new Color(0x5A6472);
    private static final Color GRID = new Color(0xDDE2E9);
    private static final Color LIMIT = new Color(0xB3261E);
    private static final List<Color> LINES = Stream.of(0x1F5FA8, 0xD9730D, 0x1B8A6B, 0x7A4FB5, 0x1C232D)
            .map(Color::new)
            .toList();
    private static final float[][] DASHES = {{}, {6, 3}, {1.5f, 2}, {8, 2, 1.5f, 2}};

    private final Drawing drawing = new Drawing(HEIGHT);
    private final List<Assessment> markets;
    private final double distance;
    private final int left;
    private final int right;
    private final int bottom;
    private final int top;

    /** The axes run over whole decades, which hold the evaluation distance, 20 cm and the limit. */
    private DistanceChart(List<Assessment> markets, double distance) {
        this.markets = markets;
        this.distance = distance;
        double farthest = markets.stream()
                .mapToDouble(each -> distance * Math.sqrt(total(each, distance)))
                .max()
                .orElseThrow();
        double nearest = Math.clamp(farthest, 1.2, MOBILE_CM);
        left = (int) Math.floor(Math.log10(nearest / 1.2));
        right = (int) Math.ceil(Math.log10(1.5 * Math.max(distance, farthest)));
        double least = markets.stream()
                .mapToDouble(each -> total(each, distance))
                .min()
                .orElseThrow();
        bottom = (int) Math.floor(Math.log10(Math.min(least / 2, 0.01)));
        top = (int) Math.max(1, Math.ceil(Math.log10(2 * Math.pow(farthest / distance, 2))));
    }

    /** Only where the far field decides every mode at one distance, and the total is high enough for distance to matter. */
    static void annex(Outline out, EvaluationReport report) {
        List<ModeResult> modes = report.assessments().stream()
                .flatMap(each -> each.modes().stream())
                .toList();
        if (modes.isEmpty()) {
            return;
        }
        double distance = modes.getFirst().distanceCm();
        List<Assessment> markets = report.assessments().stream()
                .filter(each -> total(each, distance) > 0)
                .toList();
        if (modes.stream().allMatch(mode -> mode.basis() == ModeBasis.MPE && mode.distanceCm() == distance)
                && markets.stream()
                        .anyMatch(each -> total(each, distance) * distance * distance > MOBILE_CM * MOBILE_CM / 2)) {
            out.annex("Exposure against distance");
            out.figure("Far-field total in each market", new DistanceChart(markets, distance).draw());
            out.note(
                    "Dots mark the evaluation distance. In the shaded range, closer than 20 cm, the lines are no evidence of compliance.");
        }
    }

    private static double total(Assessment assessment, double distanceCm) {
        return Objects.requireNonNullElse(assessment.farFieldTotalAt(distanceCm), 0.0);
    }

    private Drawing draw() {
        drawing.fill(
                new Rectangle2D.Double(PLOT.getX(), PLOT.getY(), x(MOBILE_CM) - PLOT.getX(), PLOT.getHeight()),
                new Color(0xF1F4F8));
        axes();
        drawing.line(new Line2D.Double(PLOT.getMinX(), y(1), PLOT.getMaxX(), y(1)), LIMIT, 1);
        drawing.text("Limit", PLOT.getMaxX() - 3, y(1) - 3, 1, LIMIT);
        drawing.line(new Line2D.Double(x(distance), PLOT.getMinY(), x(distance), PLOT.getMaxY()), GREY, 0.6f, 2, 2);
        drawing.text("Evaluated at " + Numbers.exact(distance) + " cm", x(distance), PLOT.getMinY() - 4, 0.2, GREY);
        for (int i = 0; i < markets.size(); i++) {
            market(markets.get(i), LINES.get(i % LINES.size()), DASHES[i % DASHES.length], PLOT.getY() + 6 + 14 * i);
        }
        return drawing;
    }

    private void axes() {
        for (int decade = left; decade <= right; decade++) {
            for (int step : decade == right || right - left > 4 ? List.of(1) : List.of(1, 2, 5)) {
                BigDecimal tick = BigDecimal.valueOf(step).scaleByPowerOfTen(decade);
                double x = x(tick.doubleValue());
                drawing.line(new Line2D.Double(x, PLOT.getMinY(), x, PLOT.getMaxY()), GRID, 0.5f);
                drawing.text(tick.toPlainString(), x, PLOT.getMaxY() + 11, 0.5, GREY);
            }
        }
        for (int decade = top; decade >= bottom; decade -= 1 + (top - bottom) / 12) {
            double y = y(Math.pow(10, decade));
            int exponent = decade + 2;
            String label = Math.abs(exponent) > 5
                    ? "1e" + exponent
                    : BigDecimal.ONE.scaleByPowerOfTen(exponent).toPlainString();
            drawing.line(new Line2D.Double(PLOT.getMinX(), y, PLOT.getMaxX(), y), GRID, 0.5f);
            drawing.text(label, PLOT.getMinX() - 4, y + 2.6, 1, GREY);
        }
        drawing.text("% of limit", PLOT.getMinX() - 4, PLOT.getMinY() - 9, 1, INK);
        drawing.text("Distance (cm)", PLOT.getCenterX(), PLOT.getMaxY() + 24, 0.5, INK);
    }

    /** On these axes the total is a straight line, cut here to the plot's edges. */
    private void market(Assessment market, Color colour, float[] dashes, double legendY) {
        double here = total(market, distance);
        double from = Math.max(Math.pow(10, left), distance * Math.sqrt(here / Math.pow(10, top)));
        double to = Math.min(Math.pow(10, right), distance * Math.sqrt(here / Math.pow(10, bottom)));
        drawing.line(
                new Line2D.Double(x(from), y(total(market, from)), x(to), y(total(market, to))), colour, 1.4f, dashes);
        drawing.fill(new Ellipse2D.Double(x(distance) - 2.3, y(here) - 2.3, 4.6, 4.6), colour);
        drawing.line(
                new Line2D.Double(PLOT.getMaxX() + 10, legendY, PLOT.getMaxX() + 30, legendY), colour, 1.4f, dashes);
        drawing.text(market.edition().name(), PLOT.getMaxX() + 34, legendY + 2.6, 0, INK);
    }

    private double x(double centimetres) {
        return PLOT.getMinX() + PLOT.getWidth() * (Math.log10(centimetres) - left) / (right - left);
    }

    private double y(double ratio) {
        return PLOT.getMaxY() - PLOT.getHeight() * (Math.log10(ratio) - bottom) / (top - bottom);
    }
}
