/** What every part of the calculation shares: refusing bad input, and rounding for display. */
@NullMarked
package dev.farfield.core;

import org.jspecify.annotations.NullMarked;
