package dev.farfield.documents.table.layout;

import dev.farfield.core.bands.BandCatalogue;
import dev.farfield.documents.table.figures.Frequencies;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.ColumnType;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Recognition;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.headings.Vocabulary;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Settles from a table's figures what its headings leave open. Whatever is assumed is noted. */
final class ColumnMeanings {
    private final List<Column> columns;
    private final ColumnContents table;
    private final Set<Integer> chosen;
    private final boolean distanceSet;
    private final Notes notes;

    /** Takes the numbers of the columns that the user has chosen a meaning for; those stay as they are. */
    ColumnMeanings(List<Column> headed, List<Row> body, Set<Integer> chosen, boolean distanceSet, Notes notes) {
        this.columns = new ArrayList<>(headed);
        this.table = new ColumnContents(columns, body);
        this.chosen = chosen;
        this.distanceSet = distanceSet;
        this.notes = notes;
    }

    List<Column> settle() {
        revise(this::unitInCells);
        revise(this::contents);
        revise(this::distance);
        revise(new ExemptionColumns(table)::recognise);
        revise(this::limitUnderDensityHeading);
        revise(new MissingUnits(table, notes)::supply);
        return List.copyOf(columns);
    }

    private void revise(UnaryOperator<Column> rule) {
        for (int i = 0; i < columns.size(); i++) {
            if (!chosen.contains(columns.get(i).number())
                    || columns.get(i).kind().lacksUnit()) {
                Column revised = rule.apply(columns.get(i));
                boolean overruled = chosen.contains(revised.number())
                        && revised.meaning() != columns.get(i).meaning();
                columns.set(i, overruled ? columns.get(i) : revised);
            }
        }
    }

    private Column unitInCells(Column column) {
        if (column.heading().unit() != Unit.NONE || column.meaning().role() == Meaning.Role.NAME) {
            return column;
        }
        List<Unit> units =
                table.values(column).stream().map(ColumnContents::unitOf).toList();
        if (units.isEmpty() || units.contains(Unit.NONE)) {
            return column;
        }
        ColumnType kind = Recognition.of(column.heading().in(units.getFirst()));
        return new Column(
                column.number(),
                column.index(),
                column.heading().in(units.getFirst()),
                kind,
                column.chain(),
                column.sample());
    }

    private Column contents(Column column) {
        List<String> values = table.values(column);
        if (values.isEmpty()) {
            return column;
        }
        return switch (column.meaning()) {
            case FREQUENCY ->
                holdsNames(column, values)
                        ? noted(column, Meaning.MODE, Unit.NONE, "holds names, not frequencies")
                        : column;
            case MODE ->
                !table.has(Meaning.FREQUENCY)
                                && column.heading().words().contains("band")
                                && values.stream()
                                        .allMatch(cell -> Frequencies.looksLikeOne(cell)
                                                && Cells.fold(cell).matches(".*\\d{3} ?[-~] ?\\d{3}.*"))
                        ? noted(
                                column,
                                Meaning.FREQUENCY,
                                ColumnContents.unitOf(values.getFirst()),
                                "holds frequencies")
                        : column;
            case BAND_NAME ->
                table.has(Meaning.MODE)
                                && values.stream()
                                        .noneMatch(name -> BandCatalogue.standard()
                                                .candidates(name)
                                                .isEmpty())
                        ? column
                        : column.as(Meaning.MODE, Unit.NONE);
            case CHANNEL ->
                !table.has(Meaning.FREQUENCY)
                                && !column.heading().words().matches(".*(width|bw).*")
                                && table.numbers(column).size() == values.size()
                                && table.numbers(column).stream().allMatch(number -> number > 400)
                        ? noted(column, Meaning.FREQUENCY, Unit.MHZ, "holds frequencies")
                        : column;
            // Beside a power in every row, a measured field is a result like any other.
            case MEASURED_FIELD ->
                columns.stream()
                                .anyMatch(other -> other.meaning().conducted()
                                        && table.values(other).size()
                                                == table.rows().size())
                        ? column.as(Meaning.FIELD, column.unit())
                        : column;
            case OUTSIDE_RESULTS ->
                values.stream().allMatch(cell -> cell.matches("\\d[^:]*")) ? column.as(ColumnType.IGNORED) : column;
            case FIELD ->
                isMeasurement()
                        ? noted(column, Meaning.MEASURED_FIELD, column.unit(), "stands beside no power")
                        : column;
            case VERDICT ->
                values.stream().allMatch(Cells::isNumeric)
                        ? column.as(table.has(Meaning.DENSITY) ? Meaning.RATIO : Meaning.DENSITY, Unit.NONE)
                        : column;
            case TUNE_UP ->
                values.stream().allMatch(cell -> cell.matches("(±|\\+/-).*"))
                        ? column.as(Meaning.TOLERANCE, Unit.DB)
                        : column;
            case TOLERANCE ->
                holdsPower(column, values)
                        ? noted(column, Meaning.TUNE_UP, Unit.DBM, "holds powers, not tolerances")
                        : column;
            case CONDUCTED ->
                followsFromFieldStrength(column)
                        ? noted(column, Meaning.EIRP, Unit.DBM, "is the field strength beside it, converted")
                        : column.heading().has(Vocabulary.POWER)
                                        || column.heading().has(Vocabulary.TOTAL)
                                ? column
                                : noted(column, Meaning.CONDUCTED, column.unit(), "does not say which power it is");
            case RATIO ->
                column.heading().words().equals("limit")
                                && table.has(Meaning.RATIO)
                                && Set.copyOf(values).size() == 1
                                && table.numbers(column).contains(100.0)
                        ? column.as(ColumnType.IGNORED)
                        : column;
            default -> column;
        };
    }

    /** Chargers and card readers are measured: their tables give fields at low frequencies, and no power. */
    private boolean isMeasurement() {
        return columns.stream()
                        .noneMatch(column -> column.meaning().role() == Meaning.Role.POWER
                                && column.meaning() != Meaning.MEASURED_FIELD)
                && table.has(Meaning.LIMIT)
                && table.has(Meaning.FREQUENCY)
                && table.all(Meaning.FREQUENCY)
                        .allMatch(column -> column.unit() != Unit.NONE
                                && table.numbers(column).stream()
                                        .allMatch(value -> column.unit().toBase(value) < 30));
    }

    /** A field strength at 3 m is 95.2 dB above its EIRP. */
    private boolean followsFromFieldStrength(Column power) {
        List<Double> own = table.numbers(power);
        return power.unit() == Unit.DBM
                && !own.isEmpty()
                && table.all(Meaning.FIELD_STRENGTH)
                        .map(table::numbers)
                        .anyMatch(fields -> fields.size() == own.size()
                                && IntStream.range(0, own.size())
                                        .allMatch(i -> Math.abs(fields.get(i) - own.get(i) - 95.23) < 0.1));
    }

    private boolean holdsNames(Column frequency, List<String> values) {
        boolean bandName = frequency.kind().lacksUnit()
                && frequency.heading().words().contains("band")
                && table.all(Meaning.FREQUENCY).count() > 1;
        return bandName
                || values.stream().noneMatch(value -> Frequencies.looksLikeOne(value) || Cells.isNumeric(value));
    }

    private boolean holdsPower(Column tolerance, List<String> values) {
        boolean alone = columns.stream().noneMatch(column -> column.meaning().role() == Meaning.Role.POWER);
        boolean plain = values.stream().noneMatch(cell -> cell.contains("±") || cell.contains("+"));
        boolean inDbm = tolerance.heading().unit() == Unit.DBM;
        return inDbm
                && (alone || (plain && table.numbers(tolerance).stream().anyMatch(value -> value > 3 || value < 0)));
    }

    /** "MPE distance" and "minimum distance" name the separation in some reports, and the result in others. */
    private Column distance(Column column) {
        if (column.meaning() == Meaning.MEASURED_AT
                && !table.has(Meaning.FIELD_STRENGTH)
                && !table.has(Meaning.DISTANCE)
                && (column.unit() != Unit.M || !table.has(Meaning.EIRP, Meaning.ERP))) {
            return noted(column, Meaning.DISTANCE, column.unit(), "stands beside no field strength");
        }
        if (column.meaning() == Meaning.DISTANCE
                && column.unit() == Unit.M
                && table.has(Meaning.FIELD_STRENGTH)
                && !table.has(Meaning.MEASURED_AT)
                && table.numbers(column).stream().allMatch(metres -> metres >= 1)
                && !column.heading().words().contains("separation")) {
            return noted(column, Meaning.MEASURED_AT, Unit.M, "stands beside a field strength");
        }
        if (column.meaning() != Meaning.MIN_DISTANCE || table.has(Meaning.DISTANCE) || distanceSet) {
            return column;
        }
        List<Double> centimetres = table.numbers(column).stream()
                .map(column.unit()::toBase)
                .distinct()
                .toList();
        double step = centimetres.size() == 1 ? 0.5 : 5;
        boolean round = centimetres.stream().allMatch(each -> each % step == 0);
        return round
                        && (table.has(Meaning.DENSITY, Meaning.FIELD, Meaning.RATIO)
                                || !column.heading().has(Vocabulary.CALCULATED))
                ? noted(column, Meaning.DISTANCE, column.unit(), "holds round figures")
                : column;
    }

    /** A density that is the same for every power at a frequency is the limit from which something else was calculated. */
    private Column limitUnderDensityHeading(Column column) {
        if (column.meaning() != Meaning.DENSITY || table.has(Meaning.LIMIT)) {
            return column;
        }
        boolean twin = table.all(Meaning.DENSITY)
                .anyMatch(other -> other.number() < column.number() && other.unit() == column.unit());
        if (!(twin || table.has(Meaning.MIN_DISTANCE))
                || table.numbers(column).stream()
                        .anyMatch(value -> column.unit().toBase(value) < 0.1)) {
            return column;
        }
        Map<String, Set<String>> byFrequency = new HashMap<>();
        for (Row row : table.rows()) {
            String frequency = table.all(Meaning.FREQUENCY)
                    .map(each -> row.cell(each.index()))
                    .collect(Collectors.joining(" "));
            byFrequency.computeIfAbsent(frequency, first -> new HashSet<>()).add(row.cell(column.index()));
        }
        boolean repeats = Set.copyOf(table.values(column)).size() < table.rows().size()
                || table.numbers(column).stream()
                        .allMatch(value -> column.unit().toBase(value) == 1);
        return repeats && byFrequency.values().stream().allMatch(values -> values.size() == 1)
                ? noted(column, Meaning.LIMIT, column.unit(), "does not change with the power")
                : column;
    }

    private Column noted(Column column, Meaning meaning, Unit unit, String why) {
        if (!chosen.contains(column.number())) {
            notes.add("%s %s, so it is read as: %s".formatted(column.quoted(), why, new ColumnType(meaning, unit)));
        }
        return column.as(meaning, unit);
    }
}
