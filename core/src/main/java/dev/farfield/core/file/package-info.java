/** The shape of the device file, apart from the JSON text that carries it. */
@NullMarked
package dev.farfield.core.file;

import org.jspecify.annotations.NullMarked;
