package dev.farfield.documents.table.figures;

import dev.farfield.core.InvalidInputException;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.source.Cells;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The text that a row has under a column, and the line on which it stands. */
public record TableCell(Column column, String text, int line) {
    private static final Pattern NOTHING = Pattern.compile("[\\p{Pd}−/\\\\_.]{0,4}");
    private static final Pattern NOT_APPLICABLE =
            Pattern.compile("(?i)n[/.]?a\\.?|none|not (applicable|supported|used)");

    /** Whether it is empty, or holds only a dash or a stroke. */
    public static boolean isBlank(String text) {
        return text.isEmpty()
                || (!Character.isLetterOrDigit(text.charAt(text.length() - 1))
                        && NOTHING.matcher(text).matches());
    }

    public static boolean isAbsent(String text) {
        return isBlank(text)
                || ((text.charAt(0) == 'n' || text.charAt(0) == 'N')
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
