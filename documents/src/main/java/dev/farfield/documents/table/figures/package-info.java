/** Stage 3: the number, range or frequency in one cell. */
@NullMarked
package dev.farfield.documents.table.figures;

import org.jspecify.annotations.NullMarked;
