/** What reading and writing a PDF share. */
@NullMarked
package dev.farfield.documents.fonts;

import org.jspecify.annotations.NullMarked;
