package dev.farfield.web.account;

import dev.farfield.persistence.account.Login;
import dev.farfield.persistence.account.Logins;
import dev.farfield.persistence.account.Tokens;
import dev.farfield.web.http.Requests;
import dev.farfield.web.load.Lane;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Inject;
import jakarta.interceptor.Interceptor;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanismHandler;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;

/**
 * Finds out who sent a request: by the login form or the session on pages, and by a token in the API, where cookies
 * count for nothing. It asks the database each time, so a change to an account holds at once on every node.
 * {@link LoginFilter} decides what happens to a request from nobody.
 */
@Alternative
@Priority(Interceptor.Priority.APPLICATION)
@ApplicationScoped
public class LoginMechanism implements HttpAuthenticationMechanismHandler {
    @Inject
    Logins logins;

    @Inject
    Tokens tokens;

    @Inject
    SingleSignOn singleSignOn;

    @Override
    public AuthenticationStatus validateRequest(
            HttpServletRequest request, HttpServletResponse response, HttpMessageContext context) {
        if (context.getAuthParameters().getCredential() instanceof SingleSignOn.Step step) {
            return singleSignOn.exchange(step, context);
        }
        if (Requests.isPublic(request) && context.getAuthParameters().getCredential() == null) {
            return context.doNothing();
        }
        try (Lane.Place unused = Lane.LOGINS.enter()) {
            Optional<Caller> caller = identify(request, response, context);
            if (caller.isPresent()) {
                caller.get().attachTo(request);
                return context.notifyContainerAboutLogin(
                        caller.get().actor().username(),
                        Set.of(caller.get().actor().role().id()));
            }
        } catch (RuntimeException e) {
            // This runs before the filters, so the failure has to wait for the one that can explain it.
            Caller.failed(request, e);
        }
        return context.doNothing();
    }

    private Optional<Caller> identify(
            HttpServletRequest request, HttpServletResponse response, HttpMessageContext context) {
        if (context.getAuthParameters().getCredential() instanceof UsernamePasswordCredential form) {
            Optional<Login> login =
                    logins.logIn(form.getCaller(), form.getPasswordAsString(), Requests.clientAddress(request));
            login.ifPresent(accepted -> Sessions.begin(request, response, accepted));
            return login.map(accepted -> new Caller(accepted.actor(), false));
        }
        if (!Requests.isApi(request)) {
            return Sessions.login(request).flatMap(logins::resume).map(actor -> new Caller(actor, false));
        }
        // Only a password can make a token, so that a stolen token cannot outlive its own expiry.
        if (Requests.asksForToken(request)) {
            return credentials(request, "Basic ").flatMap(encoded -> basic(request, encoded));
        }
        return credentials(request, "Bearer ")
                .flatMap(tokens::authenticate)
                .map(bearer -> new Caller(bearer.actor(), bearer.readOnly()));
    }

    private Optional<Caller> basic(HttpServletRequest request, String encoded) {
        String[] parts;
        try {
            parts = new String(Base64.getDecoder().decode(encoded), StandardCharsets.UTF_8).split(":", 2);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
        return parts.length < 2
                ? Optional.empty()
                : logins.logIn(parts[0], parts[1], Requests.clientAddress(request))
                        .map(login -> new Caller(login.actor(), false));
    }

    private static Optional<String> credentials(HttpServletRequest request, String scheme) {
        return Optional.ofNullable(request.getHeader("Authorization"))
                .filter(header -> header.regionMatches(true, 0, scheme, 0, scheme.length()))
                .map(header -> header.substring(scheme.length()).strip());
    }
}
