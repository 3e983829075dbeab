package dev.farfield.web.report;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.report.IssueRequest;
import dev.farfield.web.ui.Formats;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What the address of a report that is not issued asks for.
 *
 * @param parameters gives each parameter's values
 */
public record ReportChoices(Function<String, List<String>> parameters) {

    /** A form that has no market ticked sends an empty one. */
    static ReportChoices of(HttpServletRequest request) {
        ReportChoices choices = new ReportChoices(name -> Stream.ofNullable(request.getParameterValues(name))
                .flatMap(Stream::of)
                .toList());
        if (choices.list("market").isEmpty() && request.getParameter("market") != null) {
            throw new InvalidInputException("markets", "choose at least one");
        }
        return choices;
    }

    /** Takes the customer to name where none is asked for. */
    IssueRequest request(Supplier<String> usualCustomer) {
        return new IssueRequest(
                list("market"),
                text("customer").orElseGet(usualCustomer),
                list("measured"),
                null,
                "",
                text("customerAddress").orElse(null),
                flag("fixed", false),
                flag("annexes", true),
                text("changeFrom").orElse(null),
                text("grant").orElse(""));
    }

    boolean perMarket() {
        return flag("perMarket", false);
    }

    /** Returns the query that asks for the same. */
    static String query(IssueRequest request, boolean perMarket) {
        StringBuilder query = new StringBuilder();
        BiConsumer<String, String> add =
                (name, value) -> query.append('&').append(name).append('=').append(Formats.url(value));
        request.ruleSets().forEach(market -> add.accept("market", market));
        request.measured().forEach(kind -> add.accept("measured", kind));
        add.accept("customer", request.customer());
        Optional.ofNullable(request.customerAddress()).ifPresent(address -> add.accept("customerAddress", address));
        add.accept("changeFrom", Objects.toString(request.changeFrom(), ""));
        add.accept("grant", request.grant());
        return query + "&fixed=" + request.isFixed() + "&annexes=" + request.hasAnnexes() + "&perMarket=" + perMarket;
    }

    private List<String> list(String name) {
        return parameters.apply(name).stream().filter(value -> !value.isEmpty()).toList();
    }

    private Optional<String> text(String name) {
        return parameters.apply(name).stream().findFirst();
    }

    private boolean flag(String name, boolean usual) {
        String value = text(name).orElse(Boolean.toString(usual));
        if (!value.equals("true") && !value.equals("false")) {
            throw new InvalidInputException(name, "must be true or false");
        }
        return value.equals("true");
    }
}
