package dev.farfield.web.ui;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** An axis fitted to its data: a round range, and the ticks to draw on it. */
record Scale(boolean logarithmic, double low, double high, List<Tick> ticks) {
    private static final int MOST_TICKS = 10;

    record Tick(double value, String label) {}

    static Scale fit(Axis axis, DoubleStream values) {
        if (!axis.names().isEmpty()) {
            return categories(axis.names());
        }
        DoubleSummaryStatistics range = values.filter(axis::canShow).summaryStatistics();
        double min = range.getCount() == 0 ? 1 : range.getMin();
        double max = range.getCount() == 0 ? 1 : range.getMax();
        return axis.logarithmic() ? decades(min, max) : linear(Math.min(0, min), Math.max(0, max));
    }

    /** How far along the axis a value lies, from 0 to 1. */
    double fraction(double value) {
        return ((logarithmic ? Math.log10(value) : value) - low) / (high - low);
    }

    private static Scale categories(List<String> names) {
        List<Tick> ticks = new ArrayList<>();
        for (int i = 0; i < names.size(); i += Math.ceilDiv(names.size(), 2 * MOST_TICKS)) {
            ticks.add(new Tick(i, names.get(i)));
        }
        return new Scale(false, -0.5, names.size() - 0.5, ticks);
    }

    private static Scale decades(double min, double max) {
        int low = (int) Math.floor(Math.log10(min) + 1e-9);
        int high = Math.max(low + 1, (int) Math.ceil(Math.log10(max) - 1e-9));
        List<Tick> ticks = new ArrayList<>();
        for (int power = low; power <= high; power += Math.ceilDiv(high - low, MOST_TICKS)) {
            BigDecimal decade = BigDecimal.ONE.scaleByPowerOfTen(power);
            ticks.add(tick(decade));
            if (high - low <= 3 && power < high) {
                ticks.add(tick(decade.multiply(BigDecimal.TWO)));
                ticks.add(tick(decade.multiply(BigDecimal.valueOf(5))));
            }
        }
        return new Scale(true, low, high, ticks);
    }

    private static Scale linear(double min, double max) {
        double rough = (max > min ? max - min : 1) / 6;
        BigDecimal decade = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(rough)));
        double leading = rough / decade.doubleValue();
        BigDecimal step = decade.multiply(BigDecimal.valueOf(leading <= 2 ? 2 : leading <= 5 ? 5 : 10));
        long first = (long) Math.floor(min / step.doubleValue());
        long last = (long) Math.floor(max / step.doubleValue()) + 1;
        List<Tick> ticks = new ArrayList<>();
        for (long i = first; i <= last; i++) {
            ticks.add(tick(step.multiply(BigDecimal.valueOf(i))));
        }
        return new Scale(false, ticks.getFirst().value(), ticks.getLast().value(), ticks);
    }

    private static Tick tick(BigDecimal value) {
        String plain = value.stripTrailingZeros().toPlainString();
        return new Tick(
                value.doubleValue(),
                plain.length() > 7 ? value.stripTrailingZeros().toString() : plain);
    }
}
