/** The page on which an administrator sets up the lab. */
@NullMarked
package dev.farfield.web.settings;

import org.jspecify.annotations.NullMarked;
