package dev.farfield.web.mail;

import dev.farfield.persistence.account.MailChoice;
import dev.farfield.persistence.account.MailChoices;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sets a mail address: one's own, or on a user's page, that user's. */
@Named
@RequestScoped
public class MailForm {
    @Inject
    MailChoices choices;

    @Inject
    CurrentUser user;

    private String username;
    private @Nullable String address;
    private boolean wanted;
    private long version;

    @PostConstruct
    void open() {
        username = PageAddress.text("name").isEmpty() ? user.getUsername() : PageAddress.text("name");
        show(choices.get(user.actor(), username));
    }

    public void save() {
        Attempt.run(
                "The mail settings are saved.",
                () -> show(choices.change(
                        user.actor(), username, new MailChoice(Objects.toString(address, ""), wanted, version))));
    }

    private void show(MailChoice choice) {
        address = choice.address();
        wanted = choice.wanted();
        version = choice.version();
    }

    /** Whether this installation has a mail server. */
    public boolean isSetUp() {
        return MailRounds.settings().isPresent();
    }

    public @Nullable String getAddress() {
        return address;
    }

    public void setAddress(@Nullable String address) {
        this.address = address;
    }

    public boolean isWanted() {
        return wanted;
    }

    public void setWanted(boolean wanted) {
        this.wanted = wanted;
    }

    public long getVersion() {
        return version;
    }

    public void setVersion(long version) {
        this.version = version;
    }
}
