/** Generates a seeded portfolio and measures the packaged application on it, over loopback. */
@NullMarked
package dev.farfield.benchmark;

import org.jspecify.annotations.NullMarked;
