package dev.farfield.documents.export;

import dev.farfield.core.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;

/** The two forms in which rows leave Farfield. In both, text that looks like a formula stays text. */
public enum SheetFormat {
    CSV("csv", "text/csv;charset=UTF-8"),
    XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final String extension;
    private final String mediaType;

    SheetFormat(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    public static SheetFormat parse(String extension) {
        for (SheetFormat each : values()) {
            if (each.extension.equalsIgnoreCase(extension)) {
                return each;
            }
        }
        throw new InvalidInputException("format", "must be csv or xlsx, not \"" + extension + "\"");
    }

    /** Guards text that a reader of XLSX would take for the format's escape of a character. */
    public static String xlsxText(String text) {
        return ESCAPE.matcher(text).replaceAll("_x005F_");
    }

    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }

    /** Writes rows whose first holds the headings. A cell is a number, null, or anything else as its text. */
    public byte[] write(String sheetName, List<? extends List<?>> rows) {
        return write(sheetName, rows, 0);
    }

    byte[] write(String sheetName, List<? extends List<?>> rows, int headerRow) {
        try {
            return this == CSV ? CsvWriter.write(rows) : XlsxWriter.write(sheetName, rows, headerRow);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
