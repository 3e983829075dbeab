/** The evaluate command, and the options that every command which reads a file shares. */
@NullMarked
package dev.farfield.launcher.evaluate;

import org.jspecify.annotations.NullMarked;
