/** Users, their roles, passwords and API tokens. */
@NullMarked
package dev.farfield.persistence.account;

import org.jspecify.annotations.NullMarked;
