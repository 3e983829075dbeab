/** The evaluator and its results. Results are plain records of unrounded numbers; null means "does not apply", never zero. */
@NullMarked
package dev.farfield.core.evaluation;

import org.jspecify.annotations.NullMarked;
