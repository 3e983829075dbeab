package dev.farfield.web.faces;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import org.primefaces.event.FileUploadEvent;

/** Reads what ff:upload sent. */
public final class Uploads {
    private Uploads() {}

    /** The name that the user gave the file, which requests.js sends percent-encoded with a tilde for the percent sign. */
    public static String name(FileUploadEvent upload) {
        String sent = upload.getFile().getFileName();
        return URLDecoder.decode(
                sent.replaceAll("[%+]", "_").replaceAll("~(?=\\p{XDigit}{2})", "%"), StandardCharsets.UTF_8);
    }
}
