package dev.farfield.web.portfolio;

import dev.farfield.core.InvalidInputException;
import dev.farfield.web.http.Parameters;
import dev.farfield.web.ui.Formats;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** The current request's parameters. Pages that keep no view state take everything from them. */
public final class Address {
    private Address() {}

    public static Map<String, String> parameters() {
        return context().getRequestParameterMap();
    }

    /** Empty when absent. */
    public static String text(String name) {
        return parameters().getOrDefault(name, "");
    }

    public static long id(String name) {
        return Parameters.id(request(), name);
    }

    public static HttpServletRequest request() {
        return (HttpServletRequest) context().getRequest();
    }

    /** The values that a form posted under a name. A link can never pass for a form, so it cannot change anything. */
    public static List<String> posted(String name) {
        String[] values = request().getParameterValues(name);
        return values == null || !request().getMethod().equals("POST") ? List.of() : List.of(values);
    }

    /** A posted record id. */
    public static long parseId(String posted) {
        if (!posted.matches("[0-9]{1,18}")) {
            throw new InvalidInputException("", "The form names no record. Reload the page and try again.");
        }
        return Long.parseLong(posted);
    }

    /** The current query with one parameter set, starting again from the first page. */
    public static String with(String name, String value) {
        StringJoiner query = new StringJoiner("&", "?", "");
        context().getRequestParameterValuesMap().forEach((key, values) -> {
            if (!key.equals(name) && !key.equals("page")) {
                Stream.of(values)
                        .filter(each -> !each.isEmpty())
                        .forEach(each -> query.add(Formats.url(key) + "=" + Formats.url(each)));
            }
        });
        return query.add(name + "=" + Formats.url(value)).toString();
    }

    private static ExternalContext context() {
        return FacesContext.getCurrentInstance().getExternalContext();
    }
}
