package dev.farfield.web.tables;

import dev.farfield.core.InvalidInputException;
import dev.farfield.documents.input.InputFile;
import dev.farfield.documents.input.Reading;
import dev.farfield.documents.table.ReadTable;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.ColumnType;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.layout.FoundTable;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.documents.table.rows.RowError;
import dev.farfield.web.ui.Formats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the import and check pages share: the file, how it is read, and the conditions it is judged under. */
public abstract class TableForm {
    private static final int MOST_COLUMNS = 100;
    private static final int MOST_TABLES = 50;
    private static final int MOST_ERRORS = 1_000;
    private static final List<ColumnType> KINDS = Arrays.stream(Meaning.values())
            .flatMap(meaning -> (meaning.units().isEmpty() ? List.of(Unit.NONE) : meaning.units())
                    .stream().map(unit -> new ColumnType(meaning, unit)))
            .toList();

    /** A column's line in the mapping. */
    public record MappedColumn(Column column, Choice<String> kind, List<ColumnType> choices) {}

    public record OfferedTable(FoundTable table, Choice<Boolean> used) {}

    /** One error, and every place that has it. */
    public record PlacedError(String places, String message) {}

    private final Corrections corrections = new Corrections();
    private final List<RowError> errors = new ArrayList<>();
    private @Nullable InputFile file;
    private @Nullable Reading reading;
    private @Nullable SourceView source;
    private String name = "";
    private String unopened = "";
    private Imports.Original original = Imports.Original.NONE;

    /** Reads the file, and works out what the page shows of it. */
    abstract void read(InputFile input, ReadOptions options);

    /** Forgets what was worked out. */
    abstract void clear();

    /** The markets to tick until the user chooses. */
    abstract List<String> statedMarkets();

    /** Takes no content to close the file. */
    void open(String fileName, byte[] content) {
        name = fileName;
        original = fileName.isEmpty() ? Imports.Original.NONE : new Imports.Original(fileName, content);
        file = null;
        source = null;
        unopened = "";
        corrections.forget("");
        try {
            file = content.length == 0 ? null : InputFile.of(fileName, content);
        } catch (InvalidInputException e) {
            unopened = String.valueOf(e.getMessage());
        }
        refresh();
    }

    /** Goes on with another page's file, and with what the user said about it there. */
    void takeOver(TableForm other) {
        name = other.name;
        original = other.original;
        file = other.file;
        corrections.copy(other.corrections);
        refresh();
    }

    public void refresh() {
        errors.clear();
        clear();
        InputFile input = file;
        if (input == null) {
            reading = null;
            return;
        }
        try {
            read(input, corrections.options());
        } catch (InvalidInputException e) {
            errors.add(new RowError(0, String.valueOf(e.getMessage())));
        }
    }

    /** Keeps the reading to show, with the places to mark as wrong. */
    void show(Reading read, List<TableCell> wrong) {
        reading = read;
        ReadTable table = read.table();
        source = file == null || table == null || !table.source().report()
                ? null
                : new SourceView(file.pdf().orElse(null), table, wrong, source);
    }

    Imports.Original original() {
        return original;
    }

    Optional<Reading> reading() {
        return Optional.ofNullable(reading);
    }

    public Corrections getCorrections() {
        return corrections;
    }

    public String getFileName() {
        return name;
    }

    public @Nullable SourceView getSource() {
        return source;
    }

    public boolean isOpen() {
        return file != null;
    }

    public boolean isSound() {
        return reading != null && errors.isEmpty() && reading.errors().isEmpty();
    }

    public List<String> getSheets() {
        return file == null ? List.of() : file.sheets();
    }

    public Choice<String> getSheet() {
        return new Choice<>(reading == null ? "" : reading.sheet(), corrections::forget);
    }

    public List<String> getMarkets() {
        return corrections.markets().orElseGet(this::statedMarkets);
    }

    public void setMarkets(List<String> ticked) {
        if (!Set.copyOf(ticked).equals(Set.copyOf(getMarkets()))) {
            corrections.markets(ticked);
        }
    }

    /** Empty where there is nothing to choose. */
    public List<OfferedTable> getTables() {
        List<FoundTable> found = table().map(ReadTable::found).orElse(List.of());
        return found.size() < 2 || found.size() > MOST_TABLES
                ? List.of()
                : found.stream()
                        .map(table -> new OfferedTable(
                                table,
                                new Choice<>(
                                        table.used(),
                                        use -> corrections.tables(found.stream()
                                                .filter(each -> each.number() == table.number() ? use : each.used())
                                                .map(FoundTable::number)
                                                .collect(Collectors.toSet())))))
                        .toList();
    }

    /** Those of the tables that are read, or of all where none is. */
    public List<MappedColumn> getColumns() {
        Set<Integer> used = table().stream()
                .flatMap(table -> table.found().stream())
                .filter(FoundTable::used)
                .flatMap(table -> table.head().columns().stream())
                .map(Column::number)
                .collect(Collectors.toSet());
        return table().stream()
                .flatMap(table -> table.columns().stream())
                .filter(column -> used.isEmpty() || used.contains(column.number()))
                .limit(MOST_COLUMNS)
                .map(column -> new MappedColumn(
                        column,
                        new Choice<>(column.kind().id(), id -> corrections.column(column.number(), id)),
                        column.kind().lacksUnit()
                                ? Stream.concat(Stream.of(column.kind()), KINDS.stream())
                                        .toList()
                                : KINDS))
                .toList();
    }

    public List<PlacedError> getProblems() {
        Map<String, List<RowError>> byMessage = Stream.of(
                        unopened.isEmpty() ? List.<RowError>of() : List.of(new RowError(0, unopened)),
                        errors,
                        reading == null || !errors.isEmpty() ? List.<RowError>of() : reading.errors())
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(RowError::message, LinkedHashMap::new, Collectors.toList()));
        Stream<PlacedError> more = byMessage.size() > MOST_ERRORS
                ? Stream.of(new PlacedError("", "And " + (byMessage.size() - MOST_ERRORS) + " more."))
                : Stream.empty();
        return Stream.concat(
                        byMessage.entrySet().stream()
                                .limit(MOST_ERRORS)
                                .map(each -> new PlacedError(named(each.getValue()), inPageWords(each.getKey()))),
                        more)
                .toList();
    }

    private Optional<ReadTable> table() {
        return reading().map(Reading::table);
    }

    private static String named(List<RowError> errors) {
        if (errors.getFirst().line() == 0) {
            return "";
        }
        boolean lines = errors.getFirst().place().startsWith("line ");
        String first = errors.stream()
                .limit(lines ? 30 : 5)
                .map(error -> lines ? String.valueOf(error.line()) : error.place())
                .collect(Collectors.joining(lines ? ", " : "; "));
        int more = errors.size() - (lines ? 30 : 5);
        return Formats.capital((lines ? (errors.size() == 1 ? "line " : "lines ") : "") + first
                + (more > 0 ? " and " + more + " more" : "") + ":");
    }

    /** The reader's messages name the options of the command line. */
    static String inPageWords(String message) {
        String words = message.replaceAll(" \\(--(frequency-mhz|gain-dbi)\\)", " under Conditions")
                .replace(" (--column)", " under Columns")
                .replace(" (--table)", " under Tables")
                .replace(" (--as-read)", " below");
        return words.matches("(the|no|this|there|a) .*") ? Formats.capital(words) : words;
    }
}
