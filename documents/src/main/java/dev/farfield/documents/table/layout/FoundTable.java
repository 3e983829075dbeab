package dev.farfield.documents.table.layout;

import dev.farfield.documents.table.figures.Decimals;
import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.figures.FigureParser;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.headings.Vocabulary;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Place;
import dev.farfield.documents.table.source.Row;
import dev.farfield.documents.table.source.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table that has a power and rows of figures.
 *
 * @param number among such tables in the file, from 1
 * @param parts one, or several where a page break or other text divides it
 */
public record FoundTable(int number, Place place, List<TableOutline.Part> parts, boolean used) {
    /**
     * The file's tables, of which the chosen are used. With none chosen, those of a report that print results are, and
     * those of a sheet that have a gain or a radiated power; where there is no such table, all are.
     */
    public static List<FoundTable> among(List<TableOutline.Part> parts, Source source, Set<Integer> chosen) {
        List<FoundTable> found = new ArrayList<>();
        parts.stream()
                .filter(TableOutline.Part::hasPower)
                .collect(Collectors.groupingBy(
                        part -> List.of(part.line(), part.columns()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(own -> !source.report()
                        || own.stream().anyMatch(part -> powers(part).findAny().isPresent()))
                .forEach(own -> found.add(new FoundTable(
                        found.size() + 1, source.placeOf(own.getFirst().line()), own, false)));
        boolean gainSet = !source.report()
                && parts.stream()
                        .flatMap(part -> Stream.concat(
                                part.rows().stream().limit(40),
                                part.rows().reversed().stream().limit(20)))
                        .limit(2_000)
                        .flatMap(row -> SettingLines.in(row).stream())
                        .anyMatch(cell -> cell.column().meaning() == Meaning.GAIN
                                || cell.column().meaning() == Meaning.DIRECTIONAL_GAIN);
        Predicate<FoundTable> calculates =
                table -> source.report() && table.head().printsResults();
        Predicate<FoundTable> complete = table -> gainSet || table.head().selfContained();
        Predicate<FoundTable> use = !chosen.isEmpty()
                ? table -> chosen.contains(table.number)
                : Stream.of(calculates, complete)
                        .filter(test -> found.stream().anyMatch(test))
                        .findFirst()
                        .orElse(table -> true);
        return found.stream()
                .map(table -> new FoundTable(table.number, table.place, table.parts, use.test(table)))
                .toList();
    }

    public TableOutline.Part head() {
        return parts.getFirst();
    }

    /** Its caption, or else its first headings. */
    public String title() {
        return Cells.shorten(
                head().caption().isEmpty()
                        ? head().columns().stream().map(Column::title).collect(Collectors.joining(", "))
                        : head().caption(),
                80);
    }

    /** Its powers of a kind, each with any tolerance printed beside it or in a column of its row. */
    public Stream<Figure> figures(Predicate<Meaning> kind) {
        return parts.stream()
                .flatMap(part -> part.rows().stream()
                        .flatMap(row -> figures(part, row, kind).map(power -> withTolerance(power, part, row))));
    }

    /** A tune-up or maximum power has it in already. Beside a target, it is the target's. */
    private static Figure withTolerance(Figure power, TableOutline.Part part, Row row) {
        Column column = power.cell().column();
        if (power.plusDb() != null
                || (column.meaning() != Meaning.TARGET
                        && (column.tuned()
                                || column.heading().has(Vocabulary.MAXIMUM)
                                || part.has(Meaning.TARGET, Meaning.TUNE_UP)))) {
            return power;
        }
        return figures(part, row, meaning -> meaning == Meaning.TOLERANCE)
                .filter(tolerance -> tolerance.unit() == Unit.DB)
                .findFirst()
                .map(tolerance ->
                        new Figure(power.cell(), power.value(), power.half(), power.unit(), tolerance.value(), false))
                .orElse(power);
    }

    private static Stream<Figure> figures(TableOutline.Part part, Row row, Predicate<Meaning> kind) {
        return part.columns().stream()
                .filter(column -> kind.test(column.meaning()) && Cells.isNumeric(row.cell(column.index())))
                .flatMap(column -> FigureParser.tryRead(TableCell.in(row, column), Decimals.POINT).stream());
    }

    /** A power that cannot be read, in a row of figures, is one too: it must be refused, not passed over with its table. */
    private static Stream<TableCell> powers(TableOutline.Part part) {
        return part.rows().stream()
                .flatMap(row -> part.columns().stream()
                        .filter(column -> column.meaning().role() == Meaning.Role.POWER
                                && (Cells.isNumeric(row.cell(column.index()))
                                        || (!TableCell.isAbsent(row.cell(column.index()))
                                                && Cells.countNumeric(row.cells(), 2) == 2)))
                        .map(column -> TableCell.in(row, column)));
    }
}
