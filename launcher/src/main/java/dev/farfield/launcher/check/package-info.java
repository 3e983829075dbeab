/** The check command. */
@NullMarked
package dev.farfield.launcher.check;

import org.jspecify.annotations.NullMarked;
