/** The page of rule tables. */
@NullMarked
package dev.farfield.web.rules;

import org.jspecify.annotations.NullMarked;
