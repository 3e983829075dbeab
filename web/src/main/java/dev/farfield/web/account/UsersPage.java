package dev.farfield.web.account;

import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.account.Account;
import dev.farfield.persistence.account.Accounts;
import dev.farfield.persistence.account.ProviderLogins;
import dev.farfield.web.faces.Attempt;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** /users: lists the users and adds one. */
@Named
@RequestScoped
public class UsersPage {
    @Inject
    CurrentUser user;

    @Inject
    Accounts accounts;

    @Inject
    ProviderLogins providerLogins;

    private @Nullable List<String> signingOn;
    private List<Account> all = List.of();
    private String username = "";
    private String fullName = "";
    private Role role = Role.ENGINEER;
    private String password = "";

    public void load() {
        all = accounts.list(user.actor());
    }

    public void add() {
        Runnable add = () -> accounts.add(user.actor(), username, fullName, role, password);
        if (Attempt.run("The user is added. Ask them to change the password when they first log in.", add)) {
            Attempt.redirect("/users");
        }
    }

    /** Whether the user logs in through single sign-on, and so has no password. */
    public boolean signsOn(String name) {
        if (signingOn == null) {
            signingOn = providerLogins.usernames();
        }
        return signingOn.contains(name);
    }

    public List<Account> getAll() {
        return all;
    }

    public List<Role> getRoles() {
        return List.of(Role.values());
    }

    public String getUsername() {
        return username;
    }

    public void setUsername(String username) {
        this.username = username;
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

    public String getPassword() {
        return password;
    }

    public void setPassword(String password) {
        this.password = password;
    }
}
