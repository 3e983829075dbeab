package dev.farfield.web.account;

import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.account.Account;
import dev.farfield.persistence.account.Accounts;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.http.Parameters;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.omnifaces.util.Faces;

/** /user?name=: an administrator changes or disables a user, or sets their password. */
@Named
@ViewScoped
public class UserPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    CurrentUser user;

    @Inject
    Accounts accounts;

    private Account shown = new Account("", "", Role.VIEWER, false, 0);
    private String fullName = "";
    private Role role = Role.VIEWER;

    public void load() {
        user.actor().require(Role.ADMINISTRATOR);
        shown = accounts.get(user.actor(), Parameters.required(Faces.getRequest(), "name"));
        fullName = shown.fullName();
        role = shown.role();
    }

    public void save() {
        change("Saved.", new Account(shown.username(), fullName, role, shown.enabled(), shown.version()));
    }

    public void enable(boolean enabled) {
        change(
                enabled ? "The user can log in again." : "The user is disabled. Their sessions and tokens have ended.",
                new Account(shown.username(), shown.fullName(), shown.role(), enabled, shown.version()));
    }

    /** Takes the password as an argument, so that it is never kept in the session. */
    public void resetPassword(String password) {
        finish(
                "The password is set. The user's sessions and tokens have ended.",
                () -> accounts.resetPassword(user.actor(), shown.username(), password));
    }

    private void change(String done, Account wanted) {
        finish(done, () -> accounts.change(user.actor(), wanted));
    }

    private static void finish(String done, Runnable action) {
        if (Attempt.run(done, action)) {
            Attempt.redirect("/users");
        }
    }

    public Account getShown() {
        return shown;
    }

    public String getFullName() {
        return fullName;
    }

    public void setFullName(String fullName) {
        this.fullName = fullName;
    }

    public Role getRole() {
        return role;
    }

    public void setRole(Role role) {
        this.role = role;
    }
}
