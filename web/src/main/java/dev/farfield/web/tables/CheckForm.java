package dev.farfield.web.tables;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.check.CheckResult;
import dev.farfield.documents.check.Finding;
import dev.farfield.documents.input.InputFile;
import dev.farfield.documents.input.Reading;
import dev.farfield.documents.table.ReadTable;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.documents.table.rows.TableRow;
import dev.farfield.documents.table.source.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A file's findings, and its rows as they were printed. */
public final class CheckForm extends TableForm {
    private static final int MOST_FINDINGS = 500;
    private static final int MOST_ROWS = 100;

    /** Rows that share their columns. */
    public record Marked(List<Column> columns, List<MarkedRow> rows) {}

    /** A row as it was printed, with its findings. */
    public record MarkedRow(Row text, List<Finding> findings) {
        public @Nullable Finding at(Column column) {
            return findings.stream()
                    .filter(finding -> finding.cell().column().number() == column.number())
                    .findFirst()
                    .orElse(null);
        }
    }

    private final Supplier<RuleBook> rules;
    private final List<Marked> marked = new ArrayList<>();
    private @Nullable CheckResult result;

    CheckForm(Supplier<RuleBook> rules) {
        this.rules = rules;
    }

    @Override
    void clear() {
        result = null;
        marked.clear();
    }

    @Override
    void read(InputFile input, ReadOptions options) {
        Reading reading = input.unchecked(options);
        ReadTable table = reading.table();
        if (table == null) {
            throw new InvalidInputException("", "a device file prints no results, so there is nothing to check");
        }
        result = reading.errors().isEmpty() ? reading.check(rules.get()) : null;
        show(reading, getFindings().stream().map(Finding::cell).toList());
        if (result != null && !table.source().report()) {
            mark(table, result);
        }
    }

    @Override
    List<String> statedMarkets() {
        return reading()
                .flatMap(read -> read.devices().stream().findFirst())
                .map(Device::ruleSets)
                .orElse(List.of("fcc"));
    }

    public @Nullable CheckResult getResult() {
        return result;
    }

    public List<Finding> getFindings() {
        return result == null
                ? List.of()
                : result.findings().stream().limit(MOST_FINDINGS).toList();
    }

    /** Empty for a report, whose own page is shown. */
    public List<Marked> getMarked() {
        return marked;
    }

    public int getRowsShown() {
        return MOST_ROWS;
    }

    public List<String> getNotes() {
        return (result != null ? result.notes() : reading().map(Reading::notes).orElse(List.of()))
                .stream().map(TableForm::inPageWords).toList();
    }

    private void mark(ReadTable table, CheckResult checked) {
        Map<Integer, List<Finding>> byRow = checked.findings().stream()
                .filter(finding -> finding.row() < MOST_ROWS)
                .collect(Collectors.groupingBy(Finding::row));
        for (TableRow row : table.rows().stream()
                .filter(each -> !each.mode().measured())
                .limit(MOST_ROWS)
                .toList()) {
            int place = marked.stream().mapToInt(each -> each.rows().size()).sum();
            if (marked.isEmpty() || !marked.getLast().columns().equals(row.columns())) {
                marked.add(new Marked(row.columns(), new ArrayList<>()));
            }
            marked.getLast().rows().add(new MarkedRow(row.text(), byRow.getOrDefault(place, List.of())));
        }
    }
}
