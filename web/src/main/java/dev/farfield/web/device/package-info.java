/** The device page, where inputs are edited and results follow, and the page that starts a device. */
@NullMarked
package dev.farfield.web.device;

import org.jspecify.annotations.NullMarked;
