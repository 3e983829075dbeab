/** What approval freezes, and the formats it has been stored in. */
@NullMarked
package dev.farfield.persistence.frozen;

import org.jspecify.annotations.NullMarked;
