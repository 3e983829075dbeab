package dev.farfield.web.tables;

import dev.farfield.core.InvalidInputException;
import dev.farfield.documents.check.CheckResult;
import dev.farfield.documents.check.Checker;
import dev.farfield.documents.check.Finding;
import dev.farfield.documents.input.Reading;
import dev.farfield.documents.table.ReadTable;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.rows.TableRow;
import dev.farfield.documents.table.source.Row;
import dev.farfield.persistence.rules.Rules;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks a report's table, and shows it with the wrong values marked. It stores nothing. */
@Named
@RequestScoped
public class CheckPage {
    private static final int MOST_FINDINGS = 500;
    private static final int MOST_ROWS = 100;

    /** Rows that share their columns. */
    public record Marked(List<Column> columns, List<MarkedRow> rows) {}

    /** A row as it was printed, with its findings by column. */
    public record MarkedRow(Row text, Map<Integer, Finding> findings) {
        public @Nullable Finding at(Column column) {
            return findings.get(column.number());
        }
    }

    @Inject
    HttpServletRequest request;

    @Inject
    Rules rules;

    private @Nullable TableForm form;
    private @Nullable CheckResult result;
    private List<String> notes = List.of();
    private final List<Marked> tables = new ArrayList<>();

    public void open() {
        TableForm posted = new TableForm(new Posted(request), null);
        form = posted;
        Reading reading = posted.read(Map.of());
        ReadTable table = reading == null ? null : reading.table();
        if (reading != null && table == null) {
            posted.attempt(() -> {
                throw new InvalidInputException("", "a device file prints no results, so there is nothing to check");
            });
        } else if (table != null && posted.isSound()) {
            CheckResult checked = new Checker(rules.current()).check(table);
            result = checked;
            notes = checked.notes();
            mark(table, checked);
        }
    }

    public @Nullable TableForm getForm() {
        return form;
    }

    public @Nullable CheckResult getResult() {
        return result;
    }

    public List<Finding> getFindings() {
        return result == null
                ? List.of()
                : result.findings().stream().limit(MOST_FINDINGS).toList();
    }

    public List<Marked> getTables() {
        return tables;
    }

    public int getRowsShown() {
        return MOST_ROWS;
    }

    public List<String> getNotes() {
        return notes;
    }

    private void mark(ReadTable table, CheckResult checked) {
        Map<Integer, Map<Integer, Finding>> byRow = new HashMap<>();
        checked.findings().stream()
                .filter(finding -> finding.row() < MOST_ROWS)
                .forEach(finding -> byRow.computeIfAbsent(finding.row(), first -> new HashMap<>())
                        .put(finding.cell().column().number(), finding));
        for (int place = 0; place < Math.min(MOST_ROWS, table.rows().size()); place++) {
            TableRow row = table.rows().get(place);
            if (tables.isEmpty() || !tables.getLast().columns().equals(row.columns())) {
                tables.add(new Marked(row.columns(), new ArrayList<>()));
            }
            tables.getLast().rows().add(new MarkedRow(row.text(), byRow.getOrDefault(place, Map.of())));
        }
    }
}
