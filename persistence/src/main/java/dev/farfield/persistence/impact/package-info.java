/** What a change to the catalogue or to the rules does to revisions. */
@NullMarked
package dev.farfield.persistence.impact;

import org.jspecify.annotations.NullMarked;
