/** The routes of the REST API, over the same use cases as the pages. */
@NullMarked
package dev.farfield.web.api;

import org.jspecify.annotations.NullMarked;
