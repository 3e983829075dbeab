package dev.farfield.persistence.portfolio;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.TypedText;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which rows of a list are wanted, as a URL says it. Empty text means no filter, or the list's usual order.
 *
 * @param text words that must all be found, each as part of the text
 * @param state a review state; only devices have one
 * @param projectId narrows devices to those in a project
 * @param sort a column's name, after a minus sign for descending order
 * @param page counts from 1
 */
public record ListQuery(
        String text,
        String status,
        String state,
        @Nullable Long projectId,
        boolean archived,
        String sort,
        int page,
        int size) {

    private static final int USUAL_SIZE = 50;
    private static final int MAX_SIZE = 500;
    private static final int MAX_PAGE = 1_000_000;
    private static final int MAX_TEXT = 200;

    public ListQuery {
        text = TypedText.limited("q", text, MAX_TEXT);
    }

    /** Reads {@code q}, {@code status}, {@code state}, {@code project}, {@code archived}, {@code sort}, {@code page} and {@code size}. */
    public static ListQuery of(Map<String, String> parameters) {
        String archived = parameters.getOrDefault("archived", "");
        if (!List.of("", "true", "false").contains(archived)) {
            throw new InvalidInputException("archived", "must be true or false");
        }
        String project = parameters.getOrDefault("project", "");
        if (!project.matches("[0-9]{0,18}")) {
            throw new InvalidInputException("project", "must be a project's id");
        }
        return new ListQuery(
                parameters.getOrDefault("q", ""),
                parameters.getOrDefault("status", ""),
                parameters.getOrDefault("state", ""),
                project.isEmpty() ? null : Long.valueOf(project),
                archived.equals("true"),
                parameters.getOrDefault("sort", ""),
                count(parameters, "page", 1, MAX_PAGE),
                count(parameters, "size", USUAL_SIZE, MAX_SIZE));
    }

    /** The same rows on one page, for an export. */
    public ListQuery unpaged() {
        return new ListQuery(text, status, state, projectId, archived, sort, 1, Integer.MAX_VALUE);
    }

    /** Whether rows are left out, other than by paging. */
    public boolean filtered() {
        return archived || projectId != null || !(text + status + state).isEmpty();
    }

    String sortOr(String usual) {
        return sort.isEmpty() ? usual : sort;
    }

    private static int count(Map<String, String> parameters, String name, int usual, int most) {
        String typed = parameters.getOrDefault(name, "");
        if (typed.isEmpty()) {
            return usual;
        }
        int count = typed.matches("[0-9]{1,9}") ? Integer.parseInt(typed) : 0;
        if (count < 1 || count > most) {
            throw new InvalidInputException(name, "must be a whole number from 1 to " + most);
        }
        return count;
    }
}
