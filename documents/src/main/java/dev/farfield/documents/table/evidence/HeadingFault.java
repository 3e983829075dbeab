package dev.farfield.documents.table.evidence;

import dev.farfield.documents.table.figures.Figure;

/**
 * A heading that contradicts the figures under it, as the printed results show.
 *
 * @param printed the first of those figures, read as its heading says
 * @param expected what belongs under that heading, in the base unit
 */
public record HeadingFault(Figure printed, double expected, String cause) {}
