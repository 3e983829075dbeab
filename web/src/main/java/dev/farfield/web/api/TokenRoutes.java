package dev.farfield.web.api;

import dev.farfield.persistence.account.Token;
import dev.farfield.persistence.account.Tokens;
import dev.farfield.persistence.portfolio.Page;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.api.protocol.Operation;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** API tokens. */
@ApplicationScoped
@Path("/")
public class TokenRoutes {
    /** What is asked of a new token. Every field may be left out. */
    public record TokenRequest(
            String name,
            @Nullable Boolean readOnly,
            @Nullable Long days) {}

    /** A new token. This is the only time its secret is given. */
    public record NewToken(String token, long id, boolean readOnly, Instant expiresAt) {}

    @Inject
    CurrentUser user;

    @Inject
    Tokens tokens;

    @POST
    @Path("tokens")
    @Operation(summary = "Trade a user name and password for a token")
    public NewToken create(TokenRequest wanted) {
        int days =
                Math.clamp(Objects.requireNonNullElse(wanted.days(), (long) Tokens.DEFAULT_DAYS), 0, Integer.MAX_VALUE);
        String name = wanted.name().isBlank() ? "Made through the API" : wanted.name();
        Tokens.Issued issued = tokens.issue(user.actor(), name, Boolean.TRUE.equals(wanted.readOnly()), days);
        Token token = issued.token();
        return new NewToken(issued.secret(), token.id(), token.readOnly(), token.expiresAt());
    }

    @GET
    @Path("tokens")
    @Operation(summary = "List your tokens; an administrator gets everyone's")
    public Page<Token> list(@BeanParam PageParameters paging) {
        return paging.page(tokens.count(user.actor()), (offset, limit) -> tokens.list(user.actor(), offset, limit));
    }

    @DELETE
    @Path("tokens/{id}")
    @Operation(summary = "Revoke a token")
    public void revoke(@PathParam("id") long id) {
        tokens.revoke(user.writingActor(), id);
    }
}
