/** Who is acting, and what their role allows. */
@NullMarked
package dev.farfield.persistence.access;

import org.jspecify.annotations.NullMarked;
