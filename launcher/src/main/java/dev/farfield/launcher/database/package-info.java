/** Finds or starts the installation's database, and holds the commands that work on it. */
@NullMarked
package dev.farfield.launcher.database;

import org.jspecify.annotations.NullMarked;
