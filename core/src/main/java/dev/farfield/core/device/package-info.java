/** The inputs of an evaluation. Every value is immutable and valid; refusals name fields as the device file does. */
@NullMarked
package dev.farfield.core.device;

import org.jspecify.annotations.NullMarked;
