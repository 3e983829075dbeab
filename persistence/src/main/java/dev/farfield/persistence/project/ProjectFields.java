package dev.farfield.persistence.project;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.persistence.TypedText;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks that a project's values share. */
final class ProjectFields {
    private static final int MAX_LINE = 200;

    private ProjectFields() {}

    static String line(String field, String typed) {
        return TypedText.line(field, typed, MAX_LINE);
    }

    /** Catches a year typed with two digits, or five. */
    static void checkDate(String field, @Nullable LocalDate date) {
        if (date != null && (date.getYear() < 1900 || date.getYear() > 2999)) {
            throw new InvalidInputException(field, "must be in a year from 1900 to 2999");
        }
    }

    static List<String> markets(List<String> ruleSets) {
        if (ruleSets.isEmpty()) {
            throw new InvalidInputException("ruleSets", "choose at least one market");
        }
        ruleSets.forEach(id ->
                InvalidInputException.at("ruleSets", () -> RuleBook.standard().get(id)));
        return ruleSets.stream().distinct().toList();
    }

    /** The markets' names, for the history. */
    static String marketNames(List<String> ruleSets) {
        return ruleSets.stream()
                .map(id -> RuleBook.standard().get(id).edition().name())
                .collect(Collectors.joining(", "));
    }
}
