/** Files of evidence: their page, and their way in and out. */
@NullMarked
package dev.farfield.web.evidence;

import org.jspecify.annotations.NullMarked;
