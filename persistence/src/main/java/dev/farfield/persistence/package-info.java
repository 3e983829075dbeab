/** The ways in which a use case can refuse; each subject has its own package below. */
@NullMarked
package dev.farfield.persistence;

import org.jspecify.annotations.NullMarked;
