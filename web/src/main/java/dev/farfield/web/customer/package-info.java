/** The pages of customers. */
@NullMarked
package dev.farfield.web.customer;

import org.jspecify.annotations.NullMarked;
