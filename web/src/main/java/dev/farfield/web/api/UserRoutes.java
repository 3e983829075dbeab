package dev.farfield.web.api;

import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.account.Account;
import dev.farfield.persistence.account.Accounts;
import dev.farfield.persistence.account.Logins;
import dev.farfield.persistence.portfolio.Page;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.api.protocol.Created;
import dev.farfield.web.api.protocol.IfMatch;
import dev.farfield.web.api.protocol.Operation;
import dev.farfield.web.api.protocol.Versioned;
import dev.farfield.web.http.Requests;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;

/** Users and their passwords. */
@ApplicationScoped
@Path("/")
public class UserRoutes {
    /** A user to add. */
    public record NewUser(String username, String fullName, Role role, String password) {}

    /** What can be changed about a user. */
    public record UserChange(String fullName, Role role, boolean enabled) {}

    /** The password that an administrator gives a user. */
    public record PasswordReset(String password) {}

    /** A user's change to their own password. */
    public record PasswordChange(String currentPassword, String password) {}

    @Inject
    CurrentUser user;

    @Inject
    Accounts accounts;

    @Inject
    Logins logins;

    @GET
    @Path("account")
    @Operation(summary = "The user whose token this is")
    public Account own() {
        return accounts.get(user.actor(), user.getUsername());
    }

    @PUT
    @Path("account/password")
    @Operation(summary = "Change your password, which ends all your sessions and tokens")
    public void changePassword(@Context HttpServletRequest request, PasswordChange change) {
        logins.changePassword(
                user.writingActor(), change.currentPassword(), change.password(), Requests.clientAddress(request));
    }

    @GET
    @Path("users")
    @Operation(summary = "List the users", role = Role.ADMINISTRATOR)
    public Page<Account> list(@BeanParam PageParameters paging) {
        return paging.page(accounts.list(user.actor()));
    }

    @POST
    @Path("users")
    @Operation(summary = "Add a user", role = Role.ADMINISTRATOR)
    public Created<Versioned<Account>> add(NewUser wanted) {
        Account added =
                accounts.add(user.actor(), wanted.username(), wanted.fullName(), wanted.role(), wanted.password());
        return new Created<>("users/" + added.username(), versioned(added));
    }

    @GET
    @Path("users/{username}")
    @Operation(summary = "A user", role = Role.ADMINISTRATOR)
    public Versioned<Account> read(@PathParam("username") String username) {
        return versioned(accounts.get(user.actor(), username));
    }

    @PUT
    @Path("users/{username}")
    @Operation(summary = "Change a user's name or role, or disable or enable them", role = Role.ADMINISTRATOR)
    public Versioned<Account> change(
            @PathParam("username") String username, @BeanParam IfMatch ifMatch, UserChange wanted) {
        return ifMatch.apply(version -> versioned(accounts.change(
                user.actor(), new Account(username, wanted.fullName(), wanted.role(), wanted.enabled(), version))));
    }

    @PUT
    @Path("users/{username}/password")
    @Operation(summary = "Set another user's password, which ends their sessions and tokens", role = Role.ADMINISTRATOR)
    public void resetPassword(@PathParam("username") String username, PasswordReset reset) {
        accounts.resetPassword(user.actor(), username, reset.password());
    }

    private static Versioned<Account> versioned(Account account) {
        return new Versioned<>(account, account.version());
    }
}
