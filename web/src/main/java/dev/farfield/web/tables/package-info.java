/** The import and check pages, and the export of a revision. */
@NullMarked
package dev.farfield.web.tables;

import org.jspecify.annotations.NullMarked;
