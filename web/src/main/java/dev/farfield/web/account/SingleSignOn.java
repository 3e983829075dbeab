package dev.farfield.web.account;

import dev.farfield.persistence.account.Login;
import dev.farfield.persistence.account.ProviderLogins;
import dev.farfield.persistence.account.ProviderUser;
import dev.farfield.web.http.Requests;
import dev.farfield.web.http.ReturnAddress;
import dev.farfield.web.load.Lane;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationException;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.SecurityContext;
import jakarta.security.enterprise.authentication.mechanism.http.AuthenticationParameters;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.security.enterprise.authentication.mechanism.http.OpenIdAuthenticationMechanismDefinition;
import jakarta.security.enterprise.authentication.mechanism.http.OpenIdAuthenticationMechanismDefinition.OpenIdAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.openid.ClaimsDefinition;
import jakarta.security.enterprise.credential.Credential;
import jakarta.security.enterprise.identitystore.openid.OpenIdContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Logs a user in through the OpenID Connect provider. Jakarta Security runs the exchange and checks the state, the nonce
 * and the token; what comes of it is a session like any other.
 */
@ApplicationScoped
@OpenIdAuthenticationMechanismDefinition(
        providerURI = "${identityProvider.issuer}",
        clientId = "${identityProvider.clientId}",
        clientSecret = "${identityProvider.clientSecret}",
        scopeExpression = "${identityProvider.scopes}",
        redirectURI = "${baseURL}" + Requests.SIGN_ON_CALLBACK,
        // Naming a claim that every token has spares a call to the provider for groups, which are not used.
        claimsDefinition = @ClaimsDefinition(callerNameClaim = "sub", callerGroupsClaim = "sub"),
        jwksConnectTimeout = 4000,
        jwksReadTimeout = 5000)
public class SingleSignOn {
    private static final Logger LOG = Logger.getLogger(SingleSignOn.class.getName());
    private static final String NEXT = SingleSignOn.class.getName();

    @Inject
    @OpenIdAuthenticationMechanism
    HttpAuthenticationMechanism openId;

    @Inject
    OpenIdContext signedOn;

    @Inject
    SecurityContext security;

    @Inject
    Provider provider;

    @Inject
    ProviderLogins logins;

    /** One request's part in the exchange, and what came of it. */
    static final class Step implements Credential {
        private @Nullable ProviderUser user;
        private String trouble = "refused";
    }

    /** Sends the browser to the provider, or takes it back from there. */
    void serve(HttpServletRequest request, HttpServletResponse response) throws IOException {
        boolean returning = Requests.path(request).equals(Requests.SIGN_ON_CALLBACK);
        String next = ReturnAddress.checked(request.getParameter("next"));
        if (!provider.isOn() || Sessions.login(request).isPresent()) {
            response.sendRedirect(next);
            return;
        }
        if (returning) {
            next = ReturnAddress.checked((String) request.getSession().getAttribute(NEXT));
        } else {
            Sessions.open(request, response).setAttribute(NEXT, next);
        }
        Step step = new Step();
        // A return with no code is the provider's refusal. Passed on, it would send the browser round again.
        if (!returning || (request.getParameter("code") != null && request.getParameter("state") != null)) {
            try (Lane.Place unused = Lane.SIGN_ONS.enter()) {
                security.authenticate(
                        request,
                        response,
                        AuthenticationParameters.withParams()
                                .newAuthentication(true)
                                .credential(step));
            }
        }
        if (!response.isCommitted()) {
            finish(request, response, step, next);
        }
    }

    /** Called back by {@link LoginMechanism}, since only the container can supply the context. */
    AuthenticationStatus exchange(Step step, HttpMessageContext context) {
        SignOnContext ours = new SignOnContext(context);
        try {
            if (openId.validateRequest(ours.getRequest(), ours.getResponse(), ours) == AuthenticationStatus.SUCCESS) {
                step.user = user(signedOn.getIdentityToken().getClaims());
            }
        } catch (AuthenticationException | RuntimeException e) {
            LOG.log(Level.WARNING, "Single sign-on with " + provider.getIssuer() + " failed", e);
            step.trouble = "failed";
        }
        return context.doNothing();
    }

    private void finish(HttpServletRequest request, HttpServletResponse response, Step step, String next)
            throws IOException {
        // The provider's tokens go with the session that asked for them.
        Sessions.end(request);
        Optional<Login> login = Optional.ofNullable(step.user).flatMap(logins::logIn);
        if (login.isPresent()) {
            Sessions.begin(request, response, login.get());
            response.sendRedirect(next);
        } else {
            response.sendRedirect("/login?sso=" + (step.user == null ? step.trouble : "no-access") + "&next="
                    + URLEncoder.encode(next, StandardCharsets.UTF_8));
        }
    }

    private ProviderUser user(Map<String, Object> claims) {
        ProviderRoles roles = provider.roles();
        if (text(claims, "sub").isEmpty()) {
            throw new IllegalStateException("The ID token has no subject");
        }
        return new ProviderUser(
                text(claims, "iss"),
                text(claims, "sub"),
                text(claims, "preferred_username", "email", "name"),
                text(claims, "name"),
                Boolean.FALSE.equals(claims.get("email_verified")) ? "" : text(claims, "email"),
                roles.of(claims).orElse(null),
                !roles.claim().isEmpty());
    }

    private static String text(Map<String, Object> claims, String... names) {
        return Stream.of(names)
                .map(name -> claims.get(name) instanceof String text ? text : "")
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse("");
    }
}
