package dev.farfield.documents.report.layout;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The fonts and style sheets packaged beside these classes. */
final class LayoutFiles {

    private LayoutFiles() {}

    static byte[] bytes(String name) {
        try (InputStream in = Objects.requireNonNull(LayoutFiles.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String text(String name) {
        return new String(bytes(name), StandardCharsets.UTF_8);
    }
}
