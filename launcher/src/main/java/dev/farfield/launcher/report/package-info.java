/** The report command, which needs no server or database. */
@NullMarked
package dev.farfield.launcher.report;

import org.jspecify.annotations.NullMarked;
