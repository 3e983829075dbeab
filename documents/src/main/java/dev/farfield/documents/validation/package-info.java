/** Runs the bundled reference cases on the installed version, and reports the outcome for a lab's quality file. */
@NullMarked
package dev.farfield.documents.validation;

import org.jspecify.annotations.NullMarked;
