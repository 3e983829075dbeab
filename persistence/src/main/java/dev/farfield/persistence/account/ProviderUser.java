package dev.farfield.persistence.account;

import dev.farfield.persistence.access.Role;
import org.jspecify.annotations.Nullable;

/**
 * Someone whom an OpenID Connect provider has vouched for. The issuer and the subject alone say who they are.
 *
 * @param name what they would like to be called; may be empty, as may the next two
 * @param role null if they are to have no access
 * @param roleIsGiven whether the provider decides the role at each login; if not, it is only a new user's first
 */
public record ProviderUser(
        String issuer,
        String subject,
        String name,
        String fullName,
        String mailAddress,
        @Nullable Role role,
        boolean roleIsGiven) {}
