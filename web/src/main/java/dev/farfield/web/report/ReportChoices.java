package dev.farfield.web.report;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.TypedText;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a user chooses for a report that is not issued.
 *
 * @param ruleSets the markets to cover; empty for all of the revision's
 * @param customer null for the customer of the device's projects, where they agree on one
 * @param measured which of power, gain and duty the lab measured itself
 */
public record ReportChoices(List<String> ruleSets, @Nullable String customer, List<String> measured) {

    public ReportChoices {
        customer = customer == null ? null : TypedText.limited("customer", customer, 200);
    }

    /** Reads the parameters market, customer and measured. The form always sends one empty market. */
    static ReportChoices of(HttpServletRequest request) {
        List<String> markets = values(request, "market");
        if (markets.isEmpty() && request.getParameter("market") != null) {
            throw new InvalidInputException("markets", "choose at least one");
        }
        return new ReportChoices(markets, request.getParameter("customer"), values(request, "measured"));
    }

    static List<String> values(HttpServletRequest request, String name) {
        String[] values = request.getParameterValues(name);
        return values == null
                ? List.of()
                : Stream.of(values).filter(value -> !value.isEmpty()).toList();
    }
}
