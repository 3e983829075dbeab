/** The device file and the result, as JSON. */
@NullMarked
package dev.farfield.documents.devicefile;

import org.jspecify.annotations.NullMarked;
