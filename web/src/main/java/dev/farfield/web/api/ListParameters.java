package dev.farfield.web.api;

import dev.farfield.persistence.portfolio.ListQuery;
import jakarta.ws.rs.QueryParam;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The filters, order and page of a list, under the names they have in its page's address. */
public class ListParameters {
    @QueryParam("q")
    @Nullable
    String text;

    @QueryParam("status")
    @Nullable
    String status;

    @QueryParam("state")
    @Nullable
    String state;

    @QueryParam("project")
    @Nullable
    String project;

    @QueryParam("archived")
    @Nullable
    String archived;

    @QueryParam("sort")
    @Nullable
    String sort;

    @QueryParam("page")
    @Nullable
    String page;

    @QueryParam("size")
    @Nullable
    String size;

    ListQuery query() {
        return ListQuery.of(Map.of(
                "q",
                orEmpty(text),
                "status",
                orEmpty(status),
                "state",
                orEmpty(state),
                "project",
                orEmpty(project),
                "archived",
                orEmpty(archived),
                "sort",
                orEmpty(sort),
                "page",
                orEmpty(page),
                "size",
                orEmpty(size)));
    }

    private static String orEmpty(@Nullable String value) {
        return Objects.requireNonNullElse(value, "");
    }
}
