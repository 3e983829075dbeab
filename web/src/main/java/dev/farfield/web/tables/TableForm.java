package dev.farfield.web.tables;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.input.InputFile;
import dev.farfield.documents.input.Reading;
import dev.farfield.documents.table.ReadTable;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.ColumnType;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.documents.table.rows.RowError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the import and check pages share: the file, how its columns are read, and the conditions it is judged under. */
public final class TableForm {
    private static final int MOST_COLUMNS = 100;
    private static final int MOST_ERRORS = 1_000;
    private static final List<ColumnType> KINDS = Arrays.stream(Meaning.values())
            .flatMap(meaning -> (meaning.units().isEmpty() ? List.of(Unit.NONE) : meaning.units())
                    .stream().map(unit -> new ColumnType(meaning, unit)))
            .toList();

    /** A column's line in the mapping. */
    public record Mapped(Column column, String was, List<ColumnType> choices) {}

    /** One error, and every line that has it. */
    public record Problem(String lines, String message) {}

    private final Posted posted;
    private final List<RowError> errors = new ArrayList<>();
    private @Nullable InputFile file;
    private ReadOptions options = ReadOptions.NONE;
    private @Nullable Reading reading;
    private @Nullable Device shown;

    TableForm(Posted posted, @Nullable Device base) {
        this.posted = posted;
        attempt(() -> file = posted.file().orElse(null));
        options = options.withBase(base)
                .withSheet(getSheets().contains(posted.text("sheet")) ? posted.text("sheet") : "");
        set("Columns", () -> options.withColumns(kinds()));
        posted.typed("distance")
                .ifPresent(text ->
                        set("Distance", () -> options.withDistance(Distance.ofCentimetres(Numbers.parse(text)))));
        posted.typed("environment")
                .ifPresent(text -> set("Environment", () -> options.withEnvironment(Environment.parse(text))));
        posted.typed("frequency").ifPresent(text -> set("Frequency", () -> options.withBand(Band.parse(text))));
        if (posted.changed("market").isPresent()) {
            set("Markets", () -> options.withRuleSets(markets()));
        }
    }

    /** Reads the file with the rows' radios as given; null where there is none, or it cannot be opened. */
    @Nullable
    Reading read(Map<Integer, String> radios) {
        InputFile input = file;
        if (input != null) {
            attempt(() -> reading = input.preview(options.withRadios(radios)));
        }
        return reading;
    }

    /** Ticks this device's markets, where it is not the one in the file. */
    void show(Device device) {
        shown = device;
    }

    ReadOptions options() {
        return options;
    }

    /** Runs a step whose refusal is shown with the table's own errors. */
    void attempt(Runnable step) {
        try {
            step.run();
        } catch (InvalidInputException e) {
            errors.add(new RowError(0, String.valueOf(e.getMessage())));
        }
    }

    public boolean isOpen() {
        return reading != null;
    }

    public boolean isSound() {
        return reading != null && errors.isEmpty() && reading.errors().isEmpty();
    }

    public List<String> getSheets() {
        return file == null ? List.of() : file.sheets();
    }

    public String getSheet() {
        return reading == null ? "" : reading.sheet();
    }

    public List<Mapped> getColumns() {
        ReadTable table = reading == null ? null : reading.table();
        return table == null
                ? List.of()
                : table.columns().stream()
                        .limit(MOST_COLUMNS)
                        .map(column -> new Mapped(
                                column,
                                posted.was(
                                        "column-" + column.number(),
                                        column.kind().id()),
                                column.kind().lacksUnit()
                                        ? Stream.concat(Stream.of(column.kind()), KINDS.stream())
                                                .toList()
                                        : KINDS))
                        .toList();
    }

    public List<Problem> getProblems() {
        Map<String, List<Integer>> lines = new LinkedHashMap<>();
        Stream.concat(errors.stream(), reading == null ? Stream.empty() : reading.errors().stream())
                .forEach(error -> lines.computeIfAbsent(error.message(), first -> new ArrayList<>())
                        .add(error.line()));
        List<Problem> problems = lines.entrySet().stream()
                .limit(MOST_ERRORS)
                .map(each -> new Problem(named(each.getValue()), inPageWords(each.getKey())))
                .collect(Collectors.toCollection(ArrayList::new));
        if (lines.size() > MOST_ERRORS) {
            problems.add(new Problem("", "And " + (lines.size() - MOST_ERRORS) + " more."));
        }
        return problems;
    }

    /** The markets that are ticked: the user's, or else the file's. */
    public List<String> getMarkets() {
        if (posted.changed("market").isPresent()) {
            return posted.list("market");
        }
        Device device = shown != null
                ? shown
                : reading != null && !reading.devices().isEmpty()
                        ? reading.devices().getFirst()
                        : options.base();
        return device == null ? List.of("fcc") : device.ruleSets();
    }

    public String getMarketsWere() {
        return posted.was(
                "market",
                RuleBook.standard().ids().stream()
                        .filter(getMarkets()::contains)
                        .collect(Collectors.joining(",")));
    }

    private List<String> markets() {
        if (posted.list("market").isEmpty()) {
            throw new InvalidInputException("", "tick at least one");
        }
        return posted.list("market");
    }

    private Map<Integer, ColumnType> kinds() {
        Map<Integer, ColumnType> kinds = new HashMap<>();
        posted.changedSeries("column").forEach((number, id) -> kinds.put(number, ColumnType.parse(id)));
        return kinds;
    }

    private void set(String label, Supplier<ReadOptions> changed) {
        try {
            options = changed.get();
        } catch (InvalidInputException e) {
            errors.add(new RowError(0, label + ": " + e.reason()));
        }
    }

    private static String named(List<Integer> lines) {
        if (lines.getFirst() == 0) {
            return "";
        }
        String first = lines.stream().limit(30).map(String::valueOf).collect(Collectors.joining(", "));
        return (lines.size() == 1 ? "Line " : "Lines ") + first
                + (lines.size() > 30 ? " and " + (lines.size() - 30) + " more" : "") + ":";
    }

    private static String inPageWords(String message) {
        String words = message.replace(" (--frequency-mhz)", " under Conditions");
        return words.matches("(the|no|this|there|a) .*")
                ? Character.toUpperCase(words.charAt(0)) + words.substring(1)
                : words;
    }
}
