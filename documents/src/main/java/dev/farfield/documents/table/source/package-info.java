/** Stage 1: turns the bytes of a file into rows of cells, without knowing what they mean. */
@NullMarked
package dev.farfield.documents.table.source;

import org.jspecify.annotations.NullMarked;
