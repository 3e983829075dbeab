/** The document model that every report is written in, and its PDF and DOCX forms. It knows nothing of exposure. */
@NullMarked
package dev.farfield.documents.report.layout;

import org.jspecify.annotations.NullMarked;
