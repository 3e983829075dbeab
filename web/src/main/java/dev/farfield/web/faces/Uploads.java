package dev.farfield.web.faces;

import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.omnifaces.util.Faces;
import org.primefaces.event.FileUploadEvent;

/** Reads what ff:upload sent. */
public final class Uploads {
    private Uploads() {}

    /** The file's name as the browser gave it. It is only ever shown, never used as a path. */
    public static String name(FileUploadEvent upload) {
        return Objects.requireNonNullElse(part(upload).getSubmittedFileName(), "");
    }

    public static byte[] content(FileUploadEvent upload) {
        try (InputStream in = part(upload).getInputStream()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Part part(FileUploadEvent upload) {
        return Faces.getRequestPart(upload.getComponent().getClientId());
    }
}
