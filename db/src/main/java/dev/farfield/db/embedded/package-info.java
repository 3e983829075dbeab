/** Runs the PostgreSQL that ships inside Farfield, in a data folder. */
@NullMarked
package dev.farfield.db.embedded;

import org.jspecify.annotations.NullMarked;
