/** The command line. */
@NullMarked
package dev.farfield.launcher;

import org.jspecify.annotations.NullMarked;
