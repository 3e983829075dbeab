/** Stage 5: what a document says outside its result tables, and which rows each statement is about. */
@NullMarked
package dev.farfield.documents.table.description;

import org.jspecify.annotations.NullMarked;
