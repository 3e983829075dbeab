package dev.farfield.persistence.settings;

/** A file that reports use: the logo (PNG or JPEG) or an extra TrueType font. */
public final class LabFile {
    /** What the file is for. The lab has at most one of each. */
    public enum Purpose {
        LOGO,
        REPORT_FONT;

        String label() {
            return this == LOGO ? "Logo" : "Report font";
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
