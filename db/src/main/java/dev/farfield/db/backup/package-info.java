/** Writes the whole database to one file, and reads it back. */
@NullMarked
package dev.farfield.db.backup;

import org.jspecify.annotations.NullMarked;
