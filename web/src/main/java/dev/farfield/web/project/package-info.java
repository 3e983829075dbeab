/** The project page and its forms. */
@NullMarked
package dev.farfield.web.project;

import org.jspecify.annotations.NullMarked;
