package dev.farfield.web.portfolio;

import dev.farfield.persistence.portfolio.YourWork;
import dev.farfield.persistence.portfolio.Yours;
import dev.farfield.persistence.project.SeenSetbacks;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import dev.farfield.web.http.Requests;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.stream.Stream;

/** What waits for the user: the first few on the dashboard, and all of it on a page of its own. */
@Named
@RequestScoped
public class YoursPage {
    private static final int ON_DASHBOARD = 3;
    private static final int ON_OWN_PAGE = 200;

    @Inject
    YourWork work;

    @Inject
    SeenSetbacks setbacks;

    @Inject
    CurrentUser user;

    private Yours yours;

    @PostConstruct
    void open() {
        yours = work.of(user.actor(), LocalDate.now(ZoneId.systemDefault()), onOwnPage() ? ON_OWN_PAGE : ON_DASHBOARD);
    }

    public void markSeen() {
        Attempt.run(() -> {
            setbacks.mark(user.actor(), PageAddress.id("project"), PageAddress.id("device"), PageAddress.id("version"));
            Attempt.leave("Marked as seen. It comes back if it gets worse again.", onOwnPage() ? "/yours" : "/");
        });
    }

    public Yours getYours() {
        return yours;
    }

    /** How many rows are shown, of the total. */
    public int getShown() {
        return Stream.of(yours.reviews(), yours.returned(), yours.setbacks(), yours.due())
                .mapToInt(page -> page.rows().size())
                .sum();
    }

    private static boolean onOwnPage() {
        return Requests.path(PageAddress.request()).startsWith("/yours");
    }
}
