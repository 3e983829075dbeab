/** What differs between two revisions, and why their results differ. */
@NullMarked
package dev.farfield.core.comparison;

import org.jspecify.annotations.NullMarked;
