/** The report and validation pages, and the downloads of every report. */
@NullMarked
package dev.farfield.web.report;

import org.jspecify.annotations.NullMarked;
