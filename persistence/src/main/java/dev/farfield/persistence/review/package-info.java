/** The life cycle of a revision, from submission to approval and withdrawal. */
@NullMarked
package dev.farfield.persistence.review;

import org.jspecify.annotations.NullMarked;
