package dev.farfield.web.report;

import dev.farfield.documents.report.ReportFormat;
import dev.farfield.documents.report.layout.Document;

/** A report as a file to send. */
public final class ReportFile {

    private final String name;
    private final ReportFormat format;
    private final byte[] content;

    ReportFile(String name, ReportFormat format, byte[] content) {
        this.name = name;
        this.format = format;
        this.content = content;
    }

    static ReportFile pdf(String name, Document document) {
        return new ReportFile(name, ReportFormat.PDF, document.pdf());
    }

    public String fileName() {
        return name + "." + format.extension();
    }

    public String mediaType() {
        return format.mediaType();
    }

    public byte[] content() {
        return content.clone();
    }
}
