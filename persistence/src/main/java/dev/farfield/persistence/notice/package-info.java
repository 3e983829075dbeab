/** Who is told of what, and the mail that tells them. */
@NullMarked
package dev.farfield.persistence.notice;

import org.jspecify.annotations.NullMarked;
