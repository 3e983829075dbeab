package dev.farfield.web.http;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** Sends a file for the browser to save. The name may be anything a user typed. */
public final class Download {
    private static final int MAX_NAME_LENGTH = 120;
    private static final int KEPT_ENDING = 20;

    private Download() {}

    public static void send(HttpServletResponse response, String fileName, String mediaType, byte[] content)
            throws IOException {
        response.setContentType(mediaType);
        response.setContentLength(content.length);
        response.setHeader("Content-Disposition", disposition(fileName));
        response.getOutputStream().write(content);
    }

    /** Returns the Content-Disposition header of RFC 6266: an ASCII name for old clients, then the real one. */
    public static String disposition(String fileName) {
        String name = safe(fileName);
        String ascii = name.replaceAll("[^A-Za-z0-9 ._()+,-]", "_");
        String encoded = URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
        return "attachment; filename=\"" + ascii + "\"" + (ascii.equals(name) ? "" : "; filename*=UTF-8''" + encoded);
    }

    private static String safe(String fileName) {
        // Format characters include those that reverse text to disguise an extension.
        String name = fileName.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}/\\\\:*?\"<>|]", "_")
                .replaceAll("^[. ]+|[. ]+$", "");
        int length = name.codePointCount(0, name.length());
        if (length > MAX_NAME_LENGTH) {
            name = name.substring(0, name.offsetByCodePoints(0, MAX_NAME_LENGTH - KEPT_ENDING))
                    + name.substring(name.offsetByCodePoints(0, length - KEPT_ENDING));
        }
        return name.isEmpty() ? "download" : name;
    }
}
