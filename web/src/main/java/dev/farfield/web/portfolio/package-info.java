/** The dashboard, the lists with their exports, search and what-if. */
@NullMarked
package dev.farfield.web.portfolio;

import org.jspecify.annotations.NullMarked;
