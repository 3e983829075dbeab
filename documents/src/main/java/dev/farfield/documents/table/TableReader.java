package dev.farfield.documents.table;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.table.description.Description;
import dev.farfield.documents.table.device.DeviceBuilder;
import dev.farfield.documents.table.device.ListedAntennas;
import dev.farfield.documents.table.device.RadioGroups;
import dev.farfield.documents.table.device.RadioSorter;
import dev.farfield.documents.table.evidence.Agreed;
import dev.farfield.documents.table.evidence.ColumnTrials;
import dev.farfield.documents.table.evidence.HeadingFault;
import dev.farfield.documents.table.evidence.StatedInputs;
import dev.farfield.documents.table.evidence.Trials;
import dev.farfield.documents.table.figures.Decimals;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.layout.FigureRow;
import dev.farfield.documents.table.layout.FoundTable;
import dev.farfield.documents.table.layout.Notes;
import dev.farfield.documents.table.layout.TableOutline;
import dev.farfield.documents.table.rows.Naming;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.documents.table.rows.RowCells;
import dev.farfield.documents.table.rows.RowError;
import dev.farfield.documents.table.rows.RowReader;
import dev.farfield.documents.table.rows.TableRow;
import dev.farfield.documents.table.source.Row;
import dev.farfield.documents.table.source.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes a file's rows through every stage. */
final class TableReader {
    private final Source source;
    private final ReadOptions options;
    private final Notes notes;
    private final List<RowError> errors = new ArrayList<>();
    private final Refusals refusals;
    /** By number, as they are read in the end. */
    private final Map<Integer, Column> columns = new TreeMap<>();
    /** By the number of their first column. */
    private final Map<Integer, Integer> headerLines = new HashMap<>();

    private final List<HeadingFault> faults = new ArrayList<>();

    TableReader(Source source, ReadOptions options) {
        this.source = source;
        this.options = options;
        this.notes = new Notes(source::placeOf);
        this.refusals = new Refusals(options, notes, errors);
    }

    ReadTable read(String model, BiFunction<TableRow, List<String>, Agreed> judge) {
        ListedAntennas antennas = new ListedAntennas(source.rows(), errors);

        List<TableOutline.Part> parts = TableOutline.of(source, antennas.otherRows(), options.columns(), notes);
        parts.forEach(part -> part.columns().forEach(column -> columns.put(column.number(), column)));
        parts.stream()
                .filter(part -> !part.columns().isEmpty())
                .forEach(part ->
                        headerLines.putIfAbsent(part.columns().getFirst().number(), part.line()));
        List<FoundTable> found = FoundTable.among(parts, source, options.tables());
        refusals.checkChoices(columns.size(), found.size());
        ResultTables tables = new ResultTables(parts, found, source.report(), notes);
        Set<Integer> usedHeaders = found.stream()
                .filter(tables::uses)
                .map(table -> table.head().line())
                .collect(Collectors.toSet());
        Description description = new Description(
                new Source(antennas.otherRows(), List.of(), source.report()),
                tables.modeLines(),
                parts.stream()
                        .filter(part -> !part.columns().isEmpty() && !usedHeaders.contains(part.line()))
                        .toList());
        if (tables.tables().isEmpty()) {
            refusals.noRows(source, parts, found, description);
        } else {
            new UnusedTables(found, tables, notes)
                    .explain(
                            !options.tables().isEmpty(),
                            !description.of(Meaning.TOLERANCE).isEmpty());
            refusals.strayRows(source, tables);
        }
        Decimals decimals = Decimals.of(tables.tables().stream()
                .flatMap(table -> table.rows().stream())
                .flatMap(entry -> entry.row().cells().stream()));
        List<String> cited = source.report() ? cited(description, tables) : List.of();
        Device base = options.base();
        List<String> unstated = base != null ? base.ruleSets() : cited.isEmpty() ? List.of("fcc") : cited;
        List<String> judged = Stream.concat(
                        (options.ruleSets().isEmpty() ? unstated : options.ruleSets()).stream(), cited.stream())
                .distinct()
                .toList();
        Trials trials = new Trials(options, decimals, row -> judge.apply(row, judged));
        List<FigureRow> entries =
                complete(tables, description, trials, options.ruleSets().isEmpty() ? unstated : options.ruleSets());

        RadioGroups groups = new RadioGroups(source, description.sums(), tables.groups(), notes);
        boolean grouped = !tables.groups().isEmpty();
        // Where a file names its radios and lists their groups, there is nothing to work out.
        Function<FigureRow, String> radioOf =
                source.report() && !(grouped && entries.stream().anyMatch(entry -> entry.hasColumn(Meaning.RADIO)))
                        ? RadioSorter.sort(entries, description, judged, trials, notes)
                        : entry -> entry.text(Meaning.RADIO);
        Naming naming = new Naming(options, grouped, radioOf, notes);
        List<TableRow.Names> names = new ArrayList<>();
        List<TableRow> rows = new ArrayList<>();
        List<TableRow> repeats = new ArrayList<>();
        Set<Row> repeated = Collections.newSetFromMap(new IdentityHashMap<>());
        tables.tables().forEach(table -> repeated.addAll(table.repeats()));
        boolean readable = errors.isEmpty();
        for (FigureRow entry : entries) {
            boolean repeat = repeated.contains(entry.row());
            TableRow.Names own = naming.of(entry, repeat ? -1 : names.size());
            if (!repeat) {
                names.add(own);
            }
            TableRow row = readable && refusals.fits(entry)
                    ? new RowReader(new RowCells(entry, decimals, notes), options, errors).read(own)
                    : null;
            if (row != null) {
                (repeat ? repeats : rows).add(row);
            }
        }
        List<Device> devices = new ArrayList<>();
        if (errors.isEmpty()) {
            List<List<String>> together = groups.among(rows, !options.radios().isEmpty(), errors);
            rows.stream()
                    .collect(
                            Collectors.groupingBy(row -> row.names().device(), LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(ofDevice -> {
                        try {
                            devices.add(new DeviceBuilder(ofDevice, antennas.list(), options, notes)
                                    .build(model, together, unstated, !cited.isEmpty() && base == null));
                        } catch (InvalidInputException e) {
                            errors.add(new RowError(ofDevice.getFirst().line(), String.valueOf(e.getMessage())));
                        }
                    });
        }
        return new ReadTable(
                source,
                parts,
                found.stream()
                        .map(table -> new FoundTable(table.number(), table.place(), table.parts(), tables.uses(table)))
                        .toList(),
                List.copyOf(columns.values()),
                names,
                rows,
                repeats,
                faults,
                cited,
                errors.isEmpty() ? devices : List.of(),
                errors.stream()
                        .distinct()
                        .map(error -> error.line() == 0
                                ? error
                                : new RowError(
                                        error.line(),
                                        source.placeOf(error.line()).toString(),
                                        error.message()))
                        .toList(),
                Stream.concat(source.notes().stream(), notes.list().stream()).toList(),
                notes.omission());
    }

    /** Settles the columns of each header, then gives every row what stands elsewhere in the document. */
    private List<FigureRow> complete(
            ResultTables tables, Description description, Trials trials, List<String> ruleSets) {
        StatedInputs inputs = new StatedInputs(
                description,
                options,
                source.report(),
                ruleSets.stream()
                        .map(id -> RuleBook.standard().get(id).marketId())
                        .toList(),
                tables.tables().stream()
                        .mapToInt(ResultTables.TableRows::lastLine)
                        .max()
                        .orElse(0),
                trials);
        ColumnTrials columnTrials =
                new ColumnTrials(trials, inputs, options.columns().keySet(), notes);
        IdentityHashMap<Map<Meaning, List<Column>>, List<Column>> settled = new IdentityHashMap<>();
        Map<List<Column>, List<FigureRow>> byHeader = new LinkedHashMap<>();
        tables.tables()
                .forEach(table -> table.rows()
                        .forEach(row -> byHeader.computeIfAbsent(
                                        settled.computeIfAbsent(row.columns(), same -> row.allColumns()),
                                        first -> new ArrayList<>())
                                .add(row)));
        settled.clear();
        byHeader.forEach((headed, rows) -> {
            List<Column> read = columnTrials.settle(rows);
            List<FigureRow> now = read.equals(headed)
                    ? rows
                    : rows.stream().map(row -> row.under(read)).toList();
            read.stream().filter(column -> !headed.contains(column)).forEach(column -> {
                columns.computeIfPresent(column.number(), (number, before) -> before.as(column.kind()));
                rows.forEach(row -> settled.put(row.columns(), read));
            });
            refusals.checkColumns(
                    now, headerLines.getOrDefault(headed.getFirst().number(), 0));
        });
        faults.addAll(columnTrials.faults());
        List<FigureRow> entries = new ArrayList<>();
        int sinceLine = 0;
        for (ResultTables.TableRows table : tables.tables()) {
            List<FigureRow> rows = table.rows().stream()
                    .map(row -> Optional.ofNullable(settled.get(row.columns()))
                            .map(row::under)
                            .orElse(row))
                    .toList();
            for (FigureRow row : inputs.complete(rows, sinceLine, notes, errors)) {
                FigureRow named = row;
                for (TableCell cell : source.report() ? description.identity() : List.<TableCell>of()) {
                    named = named.given(cell);
                }
                entries.add(named);
            }
            sinceLine = table.lastLine();
        }
        return entries;
    }

    /** A table of SAR exclusion values is under the older FCC procedure, whatever clause the report cites. */
    private static List<String> cited(Description description, ResultTables tables) {
        boolean exclusion = tables.tables().stream()
                .map(table -> table.rows().getFirst())
                .anyMatch(row -> row.hasColumn(Meaning.TEST_VALUE)
                        || row.hasColumn(Meaning.TEST_LIMIT)
                        || (description.aboutExclusion() && row.hasColumn(Meaning.THRESHOLD)));
        return Stream.concat(
                        exclusion ? Stream.of("fcc-v06") : Stream.empty(),
                        description.ruleSets().stream().filter(id -> !exclusion || !id.equals("fcc")))
                .distinct()
                .toList();
    }
}
