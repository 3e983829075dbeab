package dev.farfield.web.http;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.NotFoundException;
import jakarta.servlet.http.HttpServletRequest;

/** Reads a request's query parameters. */
public final class Parameters {
    private Parameters() {}

    /** Returns a record's id. An address without a usable one leads nowhere, so it is "not found". */
    public static long id(HttpServletRequest request, String name) {
        try {
            return Long.parseLong(request.getParameter(name));
        } catch (NumberFormatException e) {
            throw new NotFoundException("The address has no valid " + name + ".");
        }
    }

    public static String required(HttpServletRequest request, String name) {
        String value = request.getParameter(name);
        if (value == null || value.isBlank()) {
            throw new InvalidInputException(name, "is missing from the address");
        }
        return value;
    }
}
