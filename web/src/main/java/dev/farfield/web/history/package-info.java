/** The pages that show who changed what, and a revision as it was. */
@NullMarked
package dev.farfield.web.history;

import org.jspecify.annotations.NullMarked;
