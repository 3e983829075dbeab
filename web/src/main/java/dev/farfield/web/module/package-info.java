/** The pages of the module library. */
@NullMarked
package dev.farfield.web.module;

import org.jspecify.annotations.NullMarked;
