package dev.farfield.web.api.protocol;

import dev.farfield.core.InvalidInputException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Refuses a query parameter that nearly is one of the route's, since the answer would be for the default. Any other
 * unknown parameter, such as a cache-buster, is ignored.
 */
public class NearMissFilter implements ContainerRequestFilter {
    private static final Map<String, String> SYNONYMS = Map.of("ruleSet", "market", "market", "ruleSet");

    @Context
    ResourceInfo route;

    @Override
    public void filter(ContainerRequestContext request) {
        List<String> known = RouteParameter.of(route.getResourceMethod()).stream()
                .filter(parameter -> parameter.in().equals("query"))
                .map(RouteParameter::name)
                .toList();
        if (!known.isEmpty()) {
            request.getUriInfo().getQueryParameters().keySet().forEach(typed -> check(typed, known));
        }
    }

    static void check(String typed, List<String> known) {
        if (known.contains(typed)) {
            return;
        }
        List<String> meant = known.stream()
                .filter(name -> near(typed, name) || near(typed, SYNONYMS.getOrDefault(name, name)))
                .toList();
        if (!meant.isEmpty()) {
            throw new InvalidInputException(
                    typed, "unknown parameter; did you mean " + String.join(" or ", meant) + "?");
        }
    }

    private static boolean near(String typed, String name) {
        // Anything is one slip away from "q" or "to", and cache-busters are as short: _t, _q.
        if (name.length() < 4) {
            return Stream.of(name, name + "[]").anyMatch(typed.strip()::equalsIgnoreCase);
        }
        String given = letters(typed);
        String withoutUnit = name.replaceFirst("[A-Z].*", "");
        return (given.length() >= 3 && letters(name).startsWith(given))
                || given.startsWith(withoutUnit)
                || Stream.of(name, withoutUnit)
                        .anyMatch(each -> within(each.length() < 8 ? 1 : 2, given, letters(each)));
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    }

    /** Whether so few slips make the one of the other. A slip adds, drops or changes a letter, or swaps two. */
    private static boolean within(int slips, String a, String b) {
        int at = Arrays.mismatch(a.toCharArray(), b.toCharArray());
        if (at < 0 || at == a.length() || at == b.length()) {
            return Math.abs(a.length() - b.length()) <= slips;
        }
        String x = a.substring(at + 1);
        String y = b.substring(at + 1);
        boolean swapped = x.startsWith("" + b.charAt(at)) && y.startsWith("" + a.charAt(at));
        return slips > 0
                && (within(slips - 1, x, y)
                        || within(slips - 1, x, b.substring(at))
                        || within(slips - 1, a.substring(at), y)
                        || (swapped && within(slips - 1, x.substring(1), y.substring(1))));
    }
}
