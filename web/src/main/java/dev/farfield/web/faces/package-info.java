/** What backing beans share: turning a use case's refusal into a message. */
@NullMarked
package dev.farfield.web.faces;

import org.jspecify.annotations.NullMarked;
