/** The source stage for files laid out for people: finds the tables of a PDF, a Word file or text copied from one. */
@NullMarked
package dev.farfield.documents.table.pages;

import org.jspecify.annotations.NullMarked;
