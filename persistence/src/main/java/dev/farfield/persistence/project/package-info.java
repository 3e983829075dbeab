/** Projects: which devices they need, in which markets, and how far each certification has come. */
@NullMarked
package dev.farfield.persistence.project;

import org.jspecify.annotations.NullMarked;
