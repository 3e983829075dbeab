package dev.farfield.documents.table.source;

import dev.farfield.core.InvalidInputException;
import java.time.Duration;
import java.util.Locale;

/** How much one file may hold. Together the limits keep any file within a 512 MB heap. */
public final class Limits {
    public static final int BYTES = 20 * 1024 * 1024;
    public static final int ROWS = 100_000;

    /** The rows of a table, and room for titles, headers and notes. */
    public static final int LINES = ROWS + 1_000;

    public static final int COLUMNS = 2_000;
    public static final int CELLS = 3_000_000;
    public static final int CELL_LENGTH = 32_767;
    public static final int CHARACTERS = 40_000_000;
    public static final long UNPACKED_BYTES = 200L * 1024 * 1024;
    static final int SHEETS = 200;

    public static final int PAGES = 300;
    /** For taking a file's text and cells, and again for drawing a page of a PDF. */
    public static final Duration FILE_TIME = Duration.ofSeconds(20);
    /** For reading the tables among those cells, and again for checking them. */
    public static final Duration TABLE_TIME = Duration.ofSeconds(60);

    private Limits() {}

    /** Refuses a file of more than 20 MB. */
    public static void checkSize(long bytes) {
        if (bytes > BYTES) {
            throw new InvalidInputException("", "the file is larger than the limit of 20 MB");
        }
    }

    /** The refusal of a table that has too many of something. */
    public static InvalidInputException exceeded(int limit, String what) {
        return new InvalidInputException(
                "", String.format(Locale.ROOT, "the table is over the limit of %,d %s", limit, what));
    }
}
