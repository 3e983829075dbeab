package dev.farfield.documents.table.figures;

import dev.farfield.core.InvalidInputException;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.Heading;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Place;
import dev.farfield.documents.table.source.Row;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The text that a row has under a column, and where it stands. */
public record TableCell(Column column, String text, Place place) {
    private static final Pattern NOTHING = Pattern.compile("[\\p{Pd}−/\\\\_.]{0,4}");
    private static final Pattern NOT_APPLICABLE =
            Pattern.compile("(?i)n[/.]?a\\.?|none|as device|not (applicable|supported|used)");

    /** What an export writes for a mode that has no distance of its own, since a blank would take the one above. */
    public static final String AS_DEVICE = "as device";

    public static final String UNKNOWN_GAIN = "unknown";

    public static TableCell in(Row row, Column column) {
        return new TableCell(column, row.cell(column.index()), row.placeOf(column.index()));
    }

    /** A figure that stands outside the table, and serves its rows as a column would. */
    public static TableCell stated(String label, Meaning meaning, Unit unit, String text, Place place) {
        return new TableCell(Column.of(0, 0, Heading.of(label), text).as(meaning, unit), text, place);
    }

    /** A figure that the file does not give at all, for the row in that place. */
    public static TableCell assumed(String label, Meaning meaning, Unit unit, String text, Place row) {
        TableCell cell = stated(label, meaning, unit, text, row);
        return new TableCell(cell.column.shifted(-1), text, row);
    }

    public boolean isAssumed() {
        return column.index() < 0;
    }

    public boolean isInTable() {
        return column.number() > 0;
    }

    public int line() {
        return place.line();
    }

    /** Whether it is empty, or holds only a dash or a stroke. */
    public static boolean isBlank(String text) {
        return text.isEmpty()
                || (!Character.isLetterOrDigit(text.charAt(text.length() - 1))
                        && NOTHING.matcher(text).matches());
    }

    public static boolean isAbsent(String text) {
        return isBlank(text)
                || ("nNa".indexOf(text.charAt(0)) >= 0
                        && NOT_APPLICABLE.matcher(text).matches());
    }

    public InvalidInputException refusal(String cause) {
        return new InvalidInputException(column.quoted(), cause);
    }

    /** Builds a value from this cell, so that a refusal names the column. */
    public <T> T build(Supplier<T> value) {
        try {
            return value.get();
        } catch (InvalidInputException e) {
            throw refusal(e.reason());
        }
    }

    public boolean yes() {
        return switch (Cells.fold(text)) {
            case "yes", "y", "true", "1", "x", "correlated" -> true;
            case "no", "n", "false", "0", "uncorrelated" -> false;
            default -> throw refusal("must be yes or no, not " + Cells.quote(text));
        };
    }
}
