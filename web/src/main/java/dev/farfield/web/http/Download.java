package dev.farfield.web.http;

import dev.farfield.documents.export.SheetFormat;
import dev.farfield.documents.report.ReportFormat;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** A file for the client to save. The name may be anything a user typed. */
public final class Download {
    private static final int MAX_NAME_LENGTH = 120;
    private static final int KEPT_ENDING = 20;

    private final String fileName;
    private final String mediaType;
    private final long length;
    private final StreamingOutput content;

    public Download(String fileName, String mediaType, byte[] content) {
        this(fileName, mediaType, content.length, out -> out.write(content));
    }

    /** A file that is written as it is read, and never held whole. */
    public Download(String fileName, String mediaType, long length, StreamingOutput content) {
        this.fileName = fileName;
        this.mediaType = mediaType;
        this.length = length;
        this.content = content;
    }

    public static Download of(String name, SheetFormat format, byte[] content) {
        return new Download(name + "." + format.extension(), format.mediaType(), content);
    }

    public static Download of(String name, ReportFormat format, byte[] content) {
        return new Download(name + "." + format.extension(), format.mediaType(), content);
    }

    /** Sends it from a servlet. */
    public void send(HttpServletResponse response) throws IOException {
        response.setContentType(mediaType);
        response.setContentLengthLong(length);
        response.setHeader("Content-Disposition", disposition(fileName));
        content.write(response.getOutputStream());
    }

    /** Makes it the reply of an API route. */
    public void send(ContainerResponseContext reply) {
        reply.getHeaders().putSingle("Content-Disposition", disposition(fileName));
        reply.getHeaders().putSingle("Content-Length", length);
        reply.setEntity(content, new Annotation[0], MediaType.valueOf(mediaType));
    }

    /** Returns the Content-Disposition header of RFC 6266: an ASCII name for old clients, then the real one. */
    static String disposition(String fileName) {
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
