/** What the pages of an antenna and of a module share. */
@NullMarked
package dev.farfield.web.library;

import org.jspecify.annotations.NullMarked;
