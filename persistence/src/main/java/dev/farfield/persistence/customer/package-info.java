/** The lab's customers. */
@NullMarked
package dev.farfield.persistence.customer;

import org.jspecify.annotations.NullMarked;
