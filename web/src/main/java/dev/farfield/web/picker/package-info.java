/** What the boxes that complete a name offer. */
@NullMarked
package dev.farfield.web.picker;

import org.jspecify.annotations.NullMarked;
