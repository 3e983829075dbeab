/** Files that back a revision, an antenna, a module or a certification. */
@NullMarked
package dev.farfield.persistence.evidence;

import org.jspecify.annotations.NullMarked;
