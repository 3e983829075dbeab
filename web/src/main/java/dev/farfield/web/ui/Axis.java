package dev.farfield.web.ui;

import java.util.List;

/** An axis of a chart. Its range comes from the data. */
public record Axis(String label, boolean logarithmic, List<String> names) {

    public static Axis linear(String label) {
        return new Axis(label, false, List.of());
    }

    public static Axis log(String label) {
        return new Axis(label, true, List.of());
    }

    /** An axis whose values are positions in a list of names. */
    public static Axis categories(String label, List<String> names) {
        return new Axis(label, false, List.copyOf(names));
    }

    boolean canShow(double value) {
        return Double.isFinite(value) && (!logarithmic || value > 0);
    }
}
