/** Views across the whole lab: the dashboard, lists, search and what-if, and the examples that fill them at first. */
@NullMarked
package dev.farfield.persistence.portfolio;

import org.jspecify.annotations.NullMarked;
