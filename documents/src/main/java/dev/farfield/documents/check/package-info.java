/** Recomputes the results that a table prints, and explains those that do not follow from its inputs. */
@NullMarked
package dev.farfield.documents.check;

import org.jspecify.annotations.NullMarked;
