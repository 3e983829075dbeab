/** Quantities with units, as types, so that dBm cannot be passed as mW. Each refuses NaN and absurd magnitudes. */
@NullMarked
package dev.farfield.core.quantity;

import org.jspecify.annotations.NullMarked;
