/** Turns what was typed on the device page into the next state of the device. Nothing here saves. */
@NullMarked
package dev.farfield.web.device.edit;

import org.jspecify.annotations.NullMarked;
