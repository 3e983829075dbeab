package dev.farfield.persistence.settings;

/** A file that reports use: an image (PNG or JPEG), an extra font or a Word template. */
public final class LabFile {
    /** What the file is for. The lab has at most one of each. */
    public enum Purpose {
        LOGO,
        REPORT_FONT,
        REPORT_TEMPLATE;

        String label() {
            return switch (this) {
                case LOGO -> "Logo";
                case REPORT_FONT -> "Report font";
                case REPORT_TEMPLATE -> "Report template";
            };
        }
    }

    private final String fileName;
    private final String mediaType;
    private final byte[] content;

    public LabFile(String fileName, String mediaType, byte[] content) {
        this.fileName = fileName;
        this.mediaType = mediaType;
        this.content = content.clone();
    }

    public String fileName() {
        return fileName;
    }

    public String mediaType() {
        return mediaType;
    }

    public byte[] content() {
        return content.clone();
    }
}
