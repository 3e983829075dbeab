/** The pages on which revisions are started, compared and approved. */
@NullMarked
package dev.farfield.web.review;

import org.jspecify.annotations.NullMarked;
