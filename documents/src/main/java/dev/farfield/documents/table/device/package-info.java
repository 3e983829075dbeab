/** Stage 8: makes a device of the modes. */
@NullMarked
package dev.farfield.documents.table.device;

import org.jspecify.annotations.NullMarked;
