/** Users' mail addresses, and the rounds that send mail. */
@NullMarked
package dev.farfield.web.mail;

import org.jspecify.annotations.NullMarked;
