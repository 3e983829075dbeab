/** Who did what, when and why, and what it did to compliance. */
@NullMarked
package dev.farfield.persistence.history;

import org.jspecify.annotations.NullMarked;
