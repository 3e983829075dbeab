package dev.farfield.web.ui;

import java.util.List;

/** One named line of a chart. */
public record Series(String name, List<Point> points) {}
