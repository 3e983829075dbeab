package dev.farfield.web.account;

import dev.farfield.persistence.account.Token;
import dev.farfield.persistence.account.Tokens;
import dev.farfield.persistence.portfolio.ListQuery;
import dev.farfield.persistence.portfolio.Page;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.LazyList;
import dev.farfield.web.faces.PageAddress;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** /tokens: makes and revokes API tokens. */
@Named
@RequestScoped
public class TokensPage {
    @Inject
    CurrentUser user;

    @Inject
    Tokens tokens;

    private LazyList<Token> list;
    private String name = "";
    private boolean readOnly = true;
    private int days = Tokens.DEFAULT_DAYS;
    private String secret = "";

    @PostConstruct
    void load() {
        list = new LazyList<>("", this::read);
    }

    public void create() {
        Attempt.run(() -> {
            secret = tokens.issue(user.actor(), name, readOnly, days).secret();
            name = "";
        });
        load();
    }

    public void revoke() {
        Attempt.run("The token is revoked.", () -> tokens.revoke(user.actor(), PageAddress.id("token")));
        load();
    }

    private Page<Token> read(ListQuery query) {
        List<Token> rows = tokens.list(user.actor(), (query.page() - 1) * query.size(), query.size());
        return new Page<>(rows, tokens.count(user.actor()), query.page(), query.size());
    }

    public LazyList<Token> getList() {
        return list;
    }

    /** Of the token that this request made. It is shown once and kept nowhere. */
    public String getSecret() {
        return secret;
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
