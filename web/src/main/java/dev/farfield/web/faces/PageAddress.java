package dev.farfield.web.faces;

import dev.farfield.persistence.device.Revision;
import dev.farfield.web.http.Parameters;
import dev.farfield.web.ui.Formats;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;

/** The parameters in the page's address. Forms post to that address, so a page that keeps no state finds them again. */
public final class PageAddress {
    private PageAddress() {}

    /** Empty when absent. */
    public static String text(String name) {
        return Objects.requireNonNullElse(request().getParameter(name), "");
    }

    public static long id(String name) {
        return Parameters.id(request(), name);
    }

    public static @Nullable Long optionalId(String name) {
        return text(name).isEmpty() ? null : id(name);
    }

    public static HttpServletRequest request() {
        return Faces.getRequest();
    }

    /** One of the pages of a revision, such as /review. */
    public static String of(String page, Revision revision) {
        return page + "?id=" + revision.deviceId() + "&revision=" + Formats.url(revision.label());
    }
}
