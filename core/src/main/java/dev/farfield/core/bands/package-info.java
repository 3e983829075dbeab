/** Bands by the names that engineers use, with their radiated-power caps. */
@NullMarked
package dev.farfield.core.bands;

import org.jspecify.annotations.NullMarked;
