package dev.farfield.web.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table to export. The first row holds the headings; a missing value is null, so that its cell stays empty. */
public record Sheet(String name, List<List<@Nullable Object>> rows) {

    static Sheet of(String name, String... headings) {
        return new Sheet(name, new ArrayList<>()).add((Object[]) headings);
    }

    Sheet add(@Nullable Object... cells) {
        rows.add(Arrays.asList(cells));
        return this;
    }
}
