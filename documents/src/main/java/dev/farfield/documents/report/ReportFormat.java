package dev.farfield.documents.report;

import dev.farfield.core.InvalidInputException;
import java.util.Locale;

/** The file formats of an evaluation report. */
public enum ReportFormat {
    PDF("application/pdf"),
    DOCX("application/vnd.openxmlformats-officedocument.wordprocessingml.document"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private final String mediaType;

    ReportFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    public static ReportFormat parse(String extension) {
        for (ReportFormat each : values()) {
            if (each.name().equalsIgnoreCase(extension)) {
                return each;
            }
        }
        throw new InvalidInputException("format", "must be pdf, docx or xlsx, not \"" + extension + "\"");
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String mediaType() {
        return mediaType;
    }
}
