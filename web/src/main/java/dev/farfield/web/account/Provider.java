package dev.farfield.web.account;

import dev.farfield.web.startup.Configuration;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Named;
import jakarta.servlet.ServletContext;
import java.util.List;

/** The OpenID Connect provider, as the FARFIELD_OIDC_* settings give it. It is first asked at the first login. */
@Named("identityProvider")
@ApplicationScoped
public class Provider {
    private static final String SAFE_ISSUER = "https://\\S+|http://(localhost|127\\.0\\.0\\.1)([:/]\\S*)?";

    /** Fails the start, so that a wrong setting is found by the one who made it. */
    void check(@Observes @Initialized(ApplicationScoped.class) ServletContext unused) {
        List<String> needed = List.of("ISSUER", "CLIENT_ID", "CLIENT_SECRET");
        if (needed.stream().allMatch(name -> setting(name).isEmpty())) {
            return;
        }
        for (String name : needed) {
            if (setting(name).isEmpty()) {
                throw new IllegalArgumentException("Single sign-on also needs FARFIELD_OIDC_" + name + ".");
            }
        }
        if (!getIssuer().matches(SAFE_ISSUER)) {
            throw new IllegalArgumentException("FARFIELD_OIDC_ISSUER must be an https:// address.");
        }
        roles();
        // Jakarta Security calls the provider with a default client, which would wait for ever.
        System.setProperty("jersey.config.allowSystemPropertiesProvider", "true");
        System.setProperty("jersey.config.client.connectTimeout", "4000");
        System.setProperty("jersey.config.client.readTimeout", "5000");
    }

    public boolean isOn() {
        return !getIssuer().isEmpty();
    }

    public String getIssuer() {
        return setting("ISSUER");
    }

    public String getClientId() {
        return setting("CLIENT_ID");
    }

    public String getClientSecret() {
        return setting("CLIENT_SECRET");
    }

    public String getScopes() {
        return setting("SCOPES").isEmpty() ? "openid profile email" : setting("SCOPES");
    }

    /** Completes "Log in with". */
    public String getName() {
        return setting("NAME").isEmpty() ? "single sign-on" : setting("NAME");
    }

    public boolean isGivingRoles() {
        return isOn() && !setting("ROLES_CLAIM").isEmpty();
    }

    ProviderRoles roles() {
        return ProviderRoles.parse(setting("ROLES_CLAIM"), setting("ROLES"), setting("DEFAULT_ROLE"));
    }

    private static String setting(String name) {
        return Configuration.get("FARFIELD_OIDC_" + name).orElse("").strip();
    }
}
