/** The import and check pages, and the export of a revision. The browser keeps the file and sends it with every request. */
@NullMarked
package dev.farfield.web.tables;

import org.jspecify.annotations.NullMarked;
