package dev.farfield.web.api.protocol;

/** A request body that is a file. */
public final class Upload {
    private final byte[] content;

    Upload(byte[] content) {
        this.content = content.clone();
    }

    public byte[] content() {
        return content.clone();
    }
}
