package dev.farfield.web.api;

import dev.farfield.documents.input.Reading;
import dev.farfield.documents.table.ReadTable;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.rows.RowError;
import dev.farfield.documents.table.source.Box;
import dev.farfield.documents.table.source.Place;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a file is read, also where it cannot be: all that a caller needs to correct it.
 *
 * @param errors empty if it can be imported
 */
public record TableReading(
        List<TableInFile> tables,
        List<ColumnInFile> columns,
        List<RowInFile> rows,
        List<String> errors,
        List<String> notes) {
    /** Its number is the one for the parameter "table". */
    public record TableInFile(int number, String place, String title, boolean used, List<Integer> columns) {}

    /** Its number and the way it is read are those for the parameter "column". */
    public record ColumnInFile(int number, String heading, String firstValue, String readAs) {}

    public record RowInFile(String place, String radio, String mode, List<FigureInFile> figures) {}

    /** An input and where it stands. The box is left, top, right and bottom in points, and empty but for a PDF. */
    public record FigureInFile(
            String readAs,
            String text,
            String place,
            @Nullable Integer page,
            List<Double> box) {
        static FigureInFile of(TableCell cell) {
            Place place = cell.place();
            Box box = place.box();
            return new FigureInFile(
                    cell.column().kind().id(),
                    cell.text(),
                    place.toString(),
                    place.page() == 0 ? null : Integer.valueOf(place.page()),
                    place.page() == 0
                            ? List.of()
                            : Stream.of(box.left(), box.top(), box.right(), box.bottom())
                                    .map(edge -> Math.round(edge * 10) / 10.0)
                                    .toList());
        }
    }

    private static final int MOST_ROWS = 1_000;

    static TableReading of(Reading reading) {
        ReadTable table = reading.table();
        List<String> errors = reading.errors().stream()
                .limit(MOST_ROWS)
                .map(RowError::toString)
                .toList();
        if (table == null) {
            return new TableReading(List.of(), List.of(), List.of(), errors, reading.notes());
        }
        return new TableReading(
                table.found().stream()
                        .map(each -> new TableInFile(
                                each.number(),
                                each.place().toString(),
                                each.title(),
                                each.used(),
                                each.head().columns().stream()
                                        .map(Column::number)
                                        .toList()))
                        .toList(),
                table.columns().stream()
                        .map(each -> new ColumnInFile(
                                each.number(),
                                each.heading().text(),
                                each.sample(),
                                each.kind().id()))
                        .toList(),
                table.rows().stream()
                        .limit(MOST_ROWS)
                        .map(row -> new RowInFile(
                                row.text().place().toString(),
                                row.names().radio(),
                                row.mode().name(),
                                row.sources().stream().map(FigureInFile::of).toList()))
                        .toList(),
                errors,
                reading.notes());
    }
}
