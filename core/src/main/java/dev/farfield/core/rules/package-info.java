/** The rule sets as readable, versioned data. Each is one file beside these classes. */
@NullMarked
package dev.farfield.core.rules;

import org.jspecify.annotations.NullMarked;
