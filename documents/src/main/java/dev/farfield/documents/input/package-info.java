/** The one way in for a file of any kind, shared by the commands, the pages and the API. */
@NullMarked
package dev.farfield.documents.input;

import org.jspecify.annotations.NullMarked;
