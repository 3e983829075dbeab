/** Connects to PostgreSQL and keeps its schema at this release's version. */
@NullMarked
package dev.farfield.db;

import org.jspecify.annotations.NullMarked;
