package dev.farfield.web.account;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.account.Login;
import dev.farfield.persistence.account.Logins;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.http.Requests;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.omnifaces.util.Faces;

/** /account: users change their own password. */
@Named
@RequestScoped
public class AccountPage {
    @Inject
    CurrentUser user;

    @Inject
    Logins logins;

    private String current = "";
    private String replacement = "";
    private String repeated = "";

    public void changePassword() {
        Attempt.run("Your password is changed. Your other sessions and your API tokens have ended.", () -> {
            if (!replacement.equals(repeated)) {
                throw new InvalidInputException("", "The new password and its repetition differ.");
            }
            String address = Requests.clientAddress(Faces.getRequest());
            Login login = logins.changePassword(user.actor(), current, replacement, address);
            Sessions.renew(Faces.getRequest(), Faces.getResponse(), login);
        });
    }

    public String getCurrent() {
        return current;
    }

    public void setCurrent(String current) {
        this.current = current;
    }

    public String getReplacement() {
        return replacement;
    }

    public void setReplacement(String replacement) {
        this.replacement = replacement;
    }

    public String getRepeated() {
        return repeated;
    }

    public void setRepeated(String repeated) {
        this.repeated = repeated;
    }
}
