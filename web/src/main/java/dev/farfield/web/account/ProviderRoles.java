package dev.farfield.web.account;

import dev.farfield.persistence.access.Role;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a provider's claim becomes a role.
 *
 * @param claim empty if roles are set on the Users page instead
 * @param otherwise the role of someone whose claim gives none; null for no access
 */
record ProviderRoles(
        String claim, Map<String, Role> byValue, @Nullable Role otherwise) {
    static ProviderRoles parse(String claim, String mapping, String otherwise) {
        if (claim.isEmpty() && !mapping.isEmpty()) {
            throw new IllegalArgumentException("FARFIELD_OIDC_ROLES needs FARFIELD_OIDC_ROLES_CLAIM.");
        }
        Map<String, Role> byValue = new HashMap<>();
        if (mapping.isEmpty()) {
            // A company's own group "administrator" must not make administrators here.
            Stream.of(Role.values()).forEach(role -> byValue.put("farfield-" + role.id(), role));
        } else {
            for (String pair : mapping.split(";", -1)) {
                int split = pair.lastIndexOf('=');
                if (split > 0) {
                    byValue.put(
                            pair.substring(0, split).strip(), role("FARFIELD_OIDC_ROLES", pair.substring(split + 1)));
                } else if (!pair.isBlank()) {
                    throw new IllegalArgumentException(
                            "FARFIELD_OIDC_ROLES must look like rf-lab=engineer;rf-leads=reviewer.");
                }
            }
        }
        String usual = otherwise.isEmpty() ? (claim.isEmpty() ? "viewer" : "none") : otherwise;
        return new ProviderRoles(
                claim, Map.copyOf(byValue), usual.equals("none") ? null : role("FARFIELD_OIDC_DEFAULT_ROLE", usual));
    }

    /** The highest role that the claims give. */
    Optional<Role> of(Map<String, Object> claims) {
        return values(claims).stream()
                .map(value -> byValue.get(String.valueOf(value)))
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .or(() -> Optional.ofNullable(otherwise));
    }

    /** A name with dots is first taken whole, as a URL would be, and then as a path, as in realm_access.roles. */
    private Collection<?> values(Map<String, Object> claims) {
        Object found = claims.get(claim);
        if (found == null) {
            found = claims;
            for (String step : claim.split("\\.", -1)) {
                found = found instanceof Map<?, ?> object ? object.get(step) : null;
            }
        }
        return found == null ? List.of() : found instanceof Collection<?> several ? several : List.of(found);
    }

    private static Role role(String setting, String id) {
        return Stream.of(Role.values())
                .filter(role -> role.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(setting + " names the role \"" + id.strip()
                        + "\". The roles are viewer, engineer, reviewer and administrator."));
    }
}
