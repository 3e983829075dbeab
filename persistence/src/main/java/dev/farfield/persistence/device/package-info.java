/** Devices and their revisions: storing, reading and editing them. */
@NullMarked
package dev.farfield.persistence.device;

import org.jspecify.annotations.NullMarked;
