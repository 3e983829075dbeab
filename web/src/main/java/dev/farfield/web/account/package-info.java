/** Logging in and out, and the pages for users, passwords and tokens. */
@NullMarked
package dev.farfield.web.account;

import org.jspecify.annotations.NullMarked;
