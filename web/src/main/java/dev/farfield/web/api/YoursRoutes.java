package dev.farfield.web.api;

import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.account.MailChoice;
import dev.farfield.persistence.account.MailChoices;
import dev.farfield.persistence.portfolio.YourWork;
import dev.farfield.persistence.portfolio.Yours;
import dev.farfield.persistence.project.SeenSetbacks;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.api.protocol.IfMatch;
import dev.farfield.web.api.protocol.Operation;
import dev.farfield.web.api.protocol.Query;
import dev.farfield.web.api.protocol.Versioned;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** What waits for the caller, and the mail that tells of it. */
@ApplicationScoped
@Path("/")
public class YoursRoutes {
    /** Where a user's mail goes, and whether they want any. */
    public record MailJson(String address, boolean wanted) {}

    @Inject
    CurrentUser user;

    @Inject
    YourWork work;

    @Inject
    SeenSetbacks setbacks;

    @Inject
    MailChoices mail;

    @GET
    @Path("yours")
    @Operation(summary = "Reviews that wait for you, your returned drafts, and your projects that got worse or are due")
    public Yours yours(@QueryParam("size") @Nullable String size) {
        return work.of(user.actor(), LocalDate.now(ZoneId.systemDefault()), Query.size(size));
    }

    @DELETE
    @Path("projects/{id}/devices/{deviceId}/setback")
    @Operation(summary = "As the project's owner, mark a setback as seen; If-Match is the setback's version")
    public void markSeen(@PathParam("id") long id, @PathParam("deviceId") long deviceId, @BeanParam IfMatch ifMatch) {
        Actor actor = user.writingActor();
        ifMatch.apply(version -> {
            setbacks.mark(actor, id, deviceId, version);
            return version;
        });
    }

    @GET
    @Path("account/mail")
    @Operation(summary = "Your mail address, and whether you want mail")
    public Versioned<MailJson> ownMail() {
        return versioned(mail.get(user.actor(), user.getUsername()));
    }

    @PUT
    @Path("account/mail")
    @Operation(summary = "Set your mail address, or turn mail off")
    public Versioned<MailJson> changeOwnMail(@BeanParam IfMatch ifMatch, MailJson wanted) {
        return changeMail(user.getUsername(), ifMatch, wanted);
    }

    @GET
    @Path("users/{username}/mail")
    @Operation(summary = "A user's mail address, and whether they want mail", role = Role.ADMINISTRATOR)
    public Versioned<MailJson> mail(@PathParam("username") String username) {
        return versioned(mail.get(user.actor(), username));
    }

    @PUT
    @Path("users/{username}/mail")
    @Operation(summary = "Set a user's mail address, or turn their mail off", role = Role.ADMINISTRATOR)
    public Versioned<MailJson> changeMail(
            @PathParam("username") String username, @BeanParam IfMatch ifMatch, MailJson wanted) {
        Actor actor = user.writingActor();
        return ifMatch.apply(version ->
                versioned(mail.change(actor, username, new MailChoice(wanted.address(), wanted.wanted(), version))));
    }

    private static Versioned<MailJson> versioned(MailChoice choice) {
        return new Versioned<>(new MailJson(choice.address(), choice.wanted()), choice.version());
    }
}
