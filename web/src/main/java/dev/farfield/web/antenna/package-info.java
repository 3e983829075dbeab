/** The page of one catalogue antenna. */
@NullMarked
package dev.farfield.web.antenna;

import org.jspecify.annotations.NullMarked;
