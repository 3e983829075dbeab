/** The state of the scheduled backups. */
@NullMarked
package dev.farfield.persistence.monitoring;

import org.jspecify.annotations.NullMarked;
