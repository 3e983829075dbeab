/** What an administrator sets for the whole lab. */
@NullMarked
package dev.farfield.persistence.settings;

import org.jspecify.annotations.NullMarked;
