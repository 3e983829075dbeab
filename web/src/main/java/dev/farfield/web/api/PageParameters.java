package dev.farfield.web.api;

import dev.farfield.persistence.portfolio.ListQuery;
import dev.farfield.persistence.portfolio.Page;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Which page of a list is wanted. */
public class PageParameters {
    @QueryParam("page")
    @Nullable
    String page;

    @QueryParam("size")
    @Nullable
    String size;

    /** Reads the page with a function of an offset and a limit. */
    <T> Page<T> page(long total, BiFunction<Integer, Integer, List<T>> rows) {
        ListQuery query = ListQuery.of(
                Map.of("page", Objects.requireNonNullElse(page, ""), "size", Objects.requireNonNullElse(size, "")));
        return new Page<>(
                rows.apply((query.page() - 1) * query.size(), query.size()), total, query.page(), query.size());
    }

    <T> Page<T> page(List<T> all) {
        return page(
                all.size(),
                (offset, limit) -> all.stream().skip(offset).limit(limit).toList());
    }
}
