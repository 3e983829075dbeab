/** Reads a table in stages, each of which uses only those before it: source, headings, figures, layout, rows, device. */
@NullMarked
package dev.farfield.documents.table;

import org.jspecify.annotations.NullMarked;
