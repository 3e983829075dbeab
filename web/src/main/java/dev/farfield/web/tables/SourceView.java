package dev.farfield.web.tables;

import dev.farfield.core.InvalidInputException;
import dev.farfield.documents.table.ReadTable;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.layout.FoundTable;
import dev.farfield.documents.table.pages.PdfFile;
import dev.farfield.documents.table.source.Box;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Place;
import dev.farfield.documents.table.source.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of a report that stands beside its reading: a PDF's page or a stretch of text, with the cells that were used or are wrong marked. */
public final class SourceView {
    private static final int LINES_AROUND = 14;
    private static final int MOST_ROWS = 500;

    /** Its style is "used", "wrong" or either with "chosen". */
    public record Mark(Box box, String style) {}

    public record Quoted(String text, String style) {}

    public record QuotedRow(String place, List<Quoted> cells) {}

    private final @Nullable PdfFile pdf;
    private final List<Row> rows;
    private final List<TableCell> used;
    private final List<TableCell> wrong;
    private List<TableCell> chosen = List.of();
    private int page;
    private int line;
    private PdfFile.@Nullable PagePicture picture;
    private int pictured;

    /** Stays where the view of the same file was before. */
    SourceView(@Nullable PdfFile pdf, ReadTable table, List<TableCell> wrong, @Nullable SourceView before) {
        this.pdf = pdf;
        this.rows = table.source().rows();
        this.used = table.rows().stream()
                .limit(MOST_ROWS)
                .flatMap(row -> row.sources().stream())
                .distinct()
                .toList();
        this.wrong = wrong.stream().limit(MOST_ROWS).toList();
        Place first = Stream.of(
                        this.wrong.stream().map(TableCell::place),
                        table.found().stream().filter(FoundTable::used).map(FoundTable::place))
                .flatMap(places -> places)
                .findFirst()
                .orElse(Place.ofLine(1));
        page = before == null ? Math.max(1, first.page()) : before.page;
        line = before == null ? first.line() : before.line;
        if (before != null) {
            picture = before.picture;
            pictured = before.pictured;
        }
    }

    /** Goes to the first of the cells, and marks them all. */
    public void choose(List<TableCell> cells) {
        chosen = cells;
        page = Math.max(1, cells.getFirst().place().page());
        line = cells.getFirst().line();
    }

    public void turn(int by) {
        page = Math.clamp(page + (long) by, 1, Math.max(1, getPages()));
        line = rows.get(Math.clamp(index() + 2L * LINES_AROUND * by, 0, rows.size() - 1))
                .line();
    }

    public int getPage() {
        return page;
    }

    /** 0 unless it is a PDF. */
    public int getPages() {
        return pdf == null ? 0 : pdf.pages();
    }

    /** The figures that stand outside the tables, each once. */
    public List<TableCell> getStated() {
        return used.stream().filter(cell -> !cell.isInTable()).limit(12).toList();
    }

    /** Null where the page cannot be drawn, and its text is shown. */
    public PdfFile.@Nullable PagePicture getPicture() {
        if (pdf != null && pictured != page) {
            pictured = page;
            try {
                picture = pdf.picture(page);
            } catch (InvalidInputException e) {
                picture = null;
            }
        }
        return picture;
    }

    public List<Mark> getMarks() {
        Map<Box, String> styles = new LinkedHashMap<>();
        Stream.of(used, wrong, chosen)
                .flatMap(List::stream)
                .filter(cell -> cell.place().page() == page)
                .forEach(cell -> styles.put(
                        cell.place().box(), style(other -> other.place().equals(cell.place()))));
        return styles.entrySet().stream()
                .map(each -> new Mark(each.getKey(), each.getValue()))
                .toList();
    }

    public List<QuotedRow> getText() {
        List<Row> shown = pdf != null
                ? rows.stream()
                        .filter(row -> row.placeOf(0).page() == page)
                        .limit(MOST_ROWS)
                        .toList()
                : rows.subList(
                        Math.max(0, index() - LINES_AROUND / 2), Math.min(rows.size(), index() + 2 * LINES_AROUND));
        return shown.stream()
                .map(row -> new QuotedRow(
                        row.place().toString(),
                        IntStream.range(0, row.cells().size())
                                .mapToObj(i ->
                                        new Quoted(Cells.shorten(row.cell(i), 400), style(cell -> isIn(cell, row, i))))
                                .toList()))
                .toList();
    }

    private static boolean isIn(TableCell cell, Row row, int column) {
        return cell.line() == row.line()
                && (!cell.isInTable()
                        || row.position() == Row.Position.OUTSIDE
                        || (row.places().isEmpty()
                                ? cell.column().index() == column
                                : cell.place().equals(row.placeOf(column))));
    }

    private String style(Predicate<TableCell> here) {
        return (wrong.stream().anyMatch(here) ? "wrong" : used.stream().anyMatch(here) ? "used" : "")
                + (chosen.stream().anyMatch(here) ? " chosen" : "");
    }

    private int index() {
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).line() >= line)
                .findFirst()
                .orElse(0);
    }
}
