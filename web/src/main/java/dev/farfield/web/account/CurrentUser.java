package dev.farfield.web.account;

import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;

/** The user behind this request, with the role they have in the database now. */
@Named("user")
@RequestScoped
public class CurrentUser {
    @Inject
    HttpServletRequest request;

    public Actor actor() {
        return caller().actor();
    }

    /** Returns the actor for a change that even a viewer may make, such as to their own password. */
    public Actor writingActor() {
        if (caller().readOnly()) {
            throw new ForbiddenException("This token is read-only.");
        }
        return actor();
    }

    public String getUsername() {
        return actor().username();
    }

    public Role getRole() {
        return actor().role();
    }

    public boolean isEngineer() {
        return actor().has(Role.ENGINEER);
    }

    public boolean isReviewer() {
        return actor().has(Role.REVIEWER);
    }

    public boolean isAdministrator() {
        return actor().has(Role.ADMINISTRATOR);
    }

    private Caller caller() {
        return Caller.of(request).orElseThrow(() -> new ForbiddenException("You are not logged in."));
    }
}
