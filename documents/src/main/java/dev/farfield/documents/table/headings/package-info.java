/** Stage 2: what a heading means, and in which unit. */
@NullMarked
package dev.farfield.documents.table.headings;

import org.jspecify.annotations.NullMarked;
