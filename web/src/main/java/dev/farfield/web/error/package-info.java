/** Turns every failure into an error page or a problem document. */
@NullMarked
package dev.farfield.web.error;

import org.jspecify.annotations.NullMarked;
