/** The rule book in force in this lab, and keeping stored results in step with it. */
@NullMarked
package dev.farfield.persistence.rules;

import org.jspecify.annotations.NullMarked;
