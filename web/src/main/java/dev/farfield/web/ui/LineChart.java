package dev.farfield.web.ui;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line chart. The title is what a screen reader says; the limit, if any, is a level on the y axis. */
public record LineChart(
        String title,
        Axis x,
        Axis y,
        List<Series> series,
        @Nullable Double limit) {}
