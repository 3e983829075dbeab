package dev.farfield.web.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.persistence.access.Role;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProviderRolesTest {
    @Test
    void withNoClaimEveryoneStartsAsAViewer() {
        assertThat(ProviderRoles.parse("", "", "").of(Map.of("roles", "farfield-administrator")))
                .contains(Role.VIEWER);
        assertThat(ProviderRoles.parse("", "", "none").of(Map.of())).isEmpty();
    }

    @Test
    void aClaimGivesItsHighestRoleAndOtherwiseNone() {
        ProviderRoles roles = ProviderRoles.parse("realm_access.roles", "", "");
        assertThat(roles.of(Map.of("realm_access", Map.of("roles", List.of("farfield-reviewer", "farfield-viewer")))))
                .contains(Role.REVIEWER);
        assertThat(roles.of(Map.of("realm_access", Map.of("roles", List.of("administrator")))))
                .isEmpty();
        assertThat(roles.of(Map.of("realm_access", "roles"))).isEmpty();
    }

    @Test
    void claimsAndGroupsMayHaveTheNamesThatDirectoriesGiveThem() {
        ProviderRoles roles =
                ProviderRoles.parse("https://example.com/groups", "CN=RF Lab,OU=Groups = Engineer;", "viewer");
        assertThat(roles.of(Map.of("https://example.com/groups", "CN=RF Lab,OU=Groups")))
                .contains(Role.ENGINEER);
        assertThat(roles.of(Map.of())).contains(Role.VIEWER);
    }

    @Test
    void aWrongSettingIsNamed() {
        assertThatThrownBy(() -> ProviderRoles.parse("groups", "lab=enginer", ""))
                .hasMessageContainingAll("FARFIELD_OIDC_ROLES", "enginer");
        assertThatThrownBy(() -> ProviderRoles.parse("", "lab=engineer", "")).hasMessageContaining("ROLES_CLAIM");
        assertThatThrownBy(() -> ProviderRoles.parse("groups", "lab", "")).hasMessageContaining("must look like");
    }
}
