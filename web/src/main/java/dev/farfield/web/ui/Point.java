package dev.farfield.web.ui;

/** A point of a chart. One whose y is NaN breaks the line. */
public record Point(double x, double y) {}
