/** Recognises what a lab's table means, and builds devices from its rows. */
@NullMarked
package dev.farfield.documents.table;

import org.jspecify.annotations.NullMarked;
