/** What all API routes share: JSON in and out, versions, problems and the OpenAPI document. */
@NullMarked
package dev.farfield.web.api.protocol;

import org.jspecify.annotations.NullMarked;
