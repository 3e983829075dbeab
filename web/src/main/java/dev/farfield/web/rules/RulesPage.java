package dev.farfield.web.rules;

import dev.farfield.core.device.Environment;
import dev.farfield.core.rules.Confirmation;
import dev.farfield.core.rules.Edition;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.core.rules.RuleSet;
import dev.farfield.core.rules.RuleTable;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.rules.Rules;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import dev.farfield.web.ui.Formats;
import dev.farfield.web.ui.LineChart;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Backs /rules: all rule sets side by side, or with ?set=, one with its tables; ?check= opens a table's form. */
@Named
@RequestScoped
public class RulesPage {

    @Inject
    CurrentUser user;

    @Inject
    Rules rules;

    private String checkedBy = "";
    private LocalDate checkedOn = LocalDate.now(ZoneId.systemDefault());
    private @Nullable RuleBook book;

    /** A rule set as the page shows it. */
    public record Entry(Edition edition, List<RuleTable> tables, long unconfirmed, String supersededBy) {}

    public void open() {
        if (!PageAddress.text("set").isEmpty() && !book().ids().contains(PageAddress.text("set"))) {
            throw new NotFoundException("There is no such rule set.");
        }
    }

    public List<Entry> getEntries() {
        return book().all().stream().map(this::entry).toList();
    }

    public @Nullable Entry getChosen() {
        return PageAddress.text("set").isEmpty() ? null : entry(book().get(PageAddress.text("set")));
    }

    public LineChart chart(String environment) {
        return LimitChart.of(book().all().stream().filter(this::charted).toList(), Environment.parse(environment));
    }

    public List<Confirmation> getConfirmations() {
        return List.of(Confirmation.values());
    }

    public String getCheckedBy() {
        return checkedBy;
    }

    public void setCheckedBy(String checkedBy) {
        this.checkedBy = checkedBy;
    }

    public LocalDate getCheckedOn() {
        return checkedOn;
    }

    public void setCheckedOn(LocalDate checkedOn) {
        this.checkedOn = checkedOn;
    }

    /** Whether the table whose form is open has a check already. */
    public boolean isChecked() {
        return book().get(PageAddress.text("set")).tables().stream()
                .anyMatch(table -> table.id().equals(PageAddress.text("check")) && table.check() != null);
    }

    public void confirm() {
        if (Attempt.run(() -> rules.confirm(user.actor(), PageAddress.text("check"), checkedBy, checkedOn))) {
            showTables();
        }
    }

    public void withdraw() {
        if (Attempt.run(() -> rules.withdrawConfirmation(user.actor(), PageAddress.text("check")))) {
            showTables();
        }
    }

    private void showTables() {
        Attempt.redirect("/rules?set=" + Formats.url(PageAddress.text("set")) + "#"
                + Formats.url(PageAddress.text("check").replace('/', '-')));
    }

    private Entry entry(RuleSet set) {
        long unconfirmed = set.tables().stream()
                .filter(table -> table.needsCheck() && table.check() == null)
                .count();
        return new Entry(
                set.edition(),
                set.tables(),
                unconfirmed,
                set.supersededBy().map(Formats::market).orElse(""));
    }

    private boolean charted(RuleSet set) {
        String[] asked = PageAddress.request().getParameterValues("chart");
        return asked == null || List.of(asked).contains(set.id());
    }

    private RuleBook book() {
        if (book == null) {
            book = rules.current();
        }
        return book;
    }
}
