/** Stage 4: which rows are headers, settings, figures, totals and notes. */
@NullMarked
package dev.farfield.documents.table.layout;

import org.jspecify.annotations.NullMarked;
