/** The reports: an evaluation, a comparison of revisions and a project's status. They print results and compute none. */
@NullMarked
package dev.farfield.documents.report;

import org.jspecify.annotations.NullMarked;
