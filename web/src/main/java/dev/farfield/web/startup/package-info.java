/** The database connection, the work done at start-up and the health check. */
@NullMarked
package dev.farfield.web.startup;

import org.jspecify.annotations.NullMarked;
