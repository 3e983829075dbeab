package dev.farfield.web.api.protocol;

/** A reply that is a file. */
public final class Attachment {
    final String fileName;
    final String mediaType;
    final byte[] content;

    public Attachment(String fileName, String mediaType, byte[] content) {
        this.fileName = fileName;
        this.mediaType = mediaType;
        this.content = content.clone();
    }
}
