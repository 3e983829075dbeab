/** Writes rows, devices and the blank template as CSV or XLSX. */
@NullMarked
package dev.farfield.documents.export;

import org.jspecify.annotations.NullMarked;
