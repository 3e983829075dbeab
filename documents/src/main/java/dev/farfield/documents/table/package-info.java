/** Reads tables in stages, each of which uses only those before it: source (and pages), headings, figures, layout, description, rows, evidence, device. */
@NullMarked
package dev.farfield.documents.table;

import org.jspecify.annotations.NullMarked;
