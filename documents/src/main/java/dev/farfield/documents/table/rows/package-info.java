/** Stage 6: makes a mode of each row of figures. */
@NullMarked
package dev.farfield.documents.table.rows;

import org.jspecify.annotations.NullMarked;
