/** Stage 7: settles what a table leaves open, by which reading reproduces the results that it prints. */
@NullMarked
package dev.farfield.documents.table.evidence;

import org.jspecify.annotations.NullMarked;
