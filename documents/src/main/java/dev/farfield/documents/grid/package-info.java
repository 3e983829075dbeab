/** Turns the bytes of a text file or a workbook into rows of cells, without knowing what they mean. */
@NullMarked
package dev.farfield.documents.grid;

import org.jspecify.annotations.NullMarked;
