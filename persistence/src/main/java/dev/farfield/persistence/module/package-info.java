/** The module library. A radio follows the module whose FCC ID it states. */
@NullMarked
package dev.farfield.persistence.module;

import org.jspecify.annotations.NullMarked;
