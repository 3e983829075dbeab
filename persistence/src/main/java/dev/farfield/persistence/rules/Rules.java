package dev.farfield.persistence.rules;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.core.rules.RuleTable;
import dev.farfield.core.rules.TableCheck;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.history.FieldChange;
import dev.farfield.persistence.history.History;
import dev.farfield.persistence.history.Subject;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The installed rule book, with this lab's checks of its tables. */
@ApplicationScoped
@Transactional
public class Rules {
    @Inject
    ReleasedRules released;

    @Inject
    Sql sql;

    @Inject
    History history;

    public RuleBook current() {
        Map<String, TableCheck> checks = confirmations().stream()
                .collect(Collectors.toMap(
                        TableConfirmation::tableId, each -> TableCheck.of(each.checkedBy(), each.checkedOn())));
        return checks.isEmpty() ? released.book() : released.book().withChecks(checks);
    }

    /** The checks that hold: one of a table whose figures a release has changed since does not. */
    public List<TableConfirmation> confirmations() {
        List<TableConfirmation> confirmations = new ArrayList<>();
        sql.each("select * from table_confirmation order by table_id", row -> {
            String id = row.getString("table_id");
            if (table(id).map(RuleTable::fingerprint).equals(Optional.of(row.getString("fingerprint")))) {
                confirmations.add(new TableConfirmation(
                        id,
                        row.getString("checked_by"),
                        row.getObject("checked_on", LocalDate.class),
                        row.getString("recorded_by"),
                        Sql.instant(row, "recorded_at")));
            }
        });
        return confirmations;
    }

    /** Records who checked a table against the standard, which lifts its caution from drafts. */
    public void confirm(Actor actor, String tableId, String checkedBy, LocalDate checkedOn) {
        actor.require(Role.ADMINISTRATOR);
        RuleTable table = required(tableId);
        TableCheck check = TableCheck.of(checkedBy, checkedOn);
        if (checkedOn.isAfter(LocalDate.now(ZoneOffset.MAX)) || checkedOn.isBefore(LocalDate.EPOCH)) {
            throw new InvalidInputException("checkedOn", "must be the day of the check, which cannot be in the future");
        }
        String before = status(tableId);
        sql.update("""
                insert into table_confirmation (table_id, fingerprint, checked_by, checked_on, recorded_by)
                values (?, ?, ?, ?, ?)
                on conflict (table_id) do update set fingerprint = excluded.fingerprint, checked_by = excluded.checked_by,
                    checked_on = excluded.checked_on, recorded_by = excluded.recorded_by, recorded_at = now()""", tableId, table.fingerprint(), check.checkedBy(), checkedOn, actor.username());
        record(actor, tableId, "Recorded a check of the table", before);
    }

    public void withdrawConfirmation(Actor actor, String tableId) {
        actor.require(Role.ADMINISTRATOR);
        required(tableId);
        String before = status(tableId);
        if (sql.update("delete from table_confirmation where table_id = ?", tableId) > 0) {
            record(actor, tableId, "Withdrew the check of the table", before);
        }
    }

    private void record(Actor actor, String tableId, String action, String before) {
        history.record(
                actor,
                Subject.lab("Rule table " + tableId),
                action,
                List.of(new FieldChange("Status", before, status(tableId))),
                null);
    }

    private String status(String tableId) {
        return table(current(), tableId).orElseThrow().status();
    }

    private RuleTable required(String tableId) {
        return table(tableId).orElseThrow(() -> new NotFoundException("There is no rule table " + tableId + "."));
    }

    private Optional<RuleTable> table(String id) {
        return table(released.book(), id);
    }

    private static Optional<RuleTable> table(RuleBook book, String id) {
        return book.all().stream()
                .flatMap(set -> set.tables().stream())
                .filter(table -> table.id().equals(id))
                .findFirst();
    }
}
