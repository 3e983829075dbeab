package dev.farfield.web.account;

import dev.farfield.persistence.account.Token;
import dev.farfield.persistence.account.Tokens;
import dev.farfield.web.faces.Attempt;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.omnifaces.util.Faces;

/** /tokens: makes and revokes API tokens. */
@Named
@ViewScoped
public class TokensPage implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int PAGE_SIZE = 50;

    @Inject
    CurrentUser user;

    @Inject
    Tokens tokens;

    private List<Token> shown = List.of();
    private boolean more;
    private int page = 1;
    private String name = "";
    private boolean readOnly = true;
    private int days = Tokens.DEFAULT_DAYS;

    public void load() {
        String asked = Faces.getRequestParameter("page");
        page = asked != null && asked.matches("[1-9][0-9]{0,5}") ? Integer.parseInt(asked) : 1;
        refresh();
    }

    public void create() {
        Attempt.run(() -> {
            // In the request only: the secret is shown once and kept nowhere.
            Faces.setRequestAttribute(
                    "secret", tokens.issue(user.actor(), name, readOnly, days).secret());
            name = "";
        });
        refresh();
    }

    public void revoke(long id) {
        Attempt.run("The token is revoked.", () -> tokens.revoke(user.actor(), id));
        refresh();
    }

    private void refresh() {
        List<Token> found = tokens.list(user.actor(), (page - 1) * PAGE_SIZE, PAGE_SIZE + 1);
        more = found.size() > PAGE_SIZE;
        shown = found.stream().limit(PAGE_SIZE).toList();
    }

    public List<Token> getShown() {
        return shown;
    }

    public boolean isMore() {
        return more;
    }

    public int getPage() {
        return page;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public boolean isReadOnly() {
        return readOnly;
    }

    public void setReadOnly(boolean readOnly) {
        this.readOnly = readOnly;
    }

    public int getDays() {
        return days;
    }

    public void setDays(int days) {
        this.days = days;
    }
}
