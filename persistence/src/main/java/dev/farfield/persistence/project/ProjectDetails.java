package dev.farfield.persistence.project;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.TypedText;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a person types about a project. Only the name and the markets are required.
 *
 * @param ruleSets the ids of its markets' rule sets
 */
public record ProjectDetails(
        String name,
        String customer,
        String owner,
        @Nullable LocalDate dueDate,
        String notes,
        List<String> ruleSets) {

    private static final int MAX_NOTES = 10_000;

    public ProjectDetails {
        name = ProjectFields.line("name", name);
        if (name.isEmpty()) {
            throw new InvalidInputException("name", "must not be empty");
        }
        customer = ProjectFields.line("customer", customer);
        owner = ProjectFields.line("owner", owner);
        ProjectFields.checkDate("dueDate", dueDate);
        notes = TypedText.limited("notes", notes, MAX_NOTES);
        ruleSets = ProjectFields.markets(ruleSets);
    }

    Map<String, String> inWords() {
        Map<String, String> words = new LinkedHashMap<>();
        words.put("Name", name);
        words.put("Customer", customer);
        words.put("Owner", owner);
        words.put("Due date", Objects.toString(dueDate, ""));
        words.put("Markets", ProjectFields.marketNames(ruleSets));
        words.put("Notes", notes);
        return words;
    }
}
