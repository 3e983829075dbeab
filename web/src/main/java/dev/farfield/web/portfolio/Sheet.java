package dev.farfield.web.portfolio;

import dev.farfield.documents.export.SheetFormat;
import dev.farfield.web.http.Download;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A table to export. The first row holds the headings; a missing value is null, so that its cell stays empty. */
public record Sheet(String name, List<List<@Nullable Object>> rows) {
    public Download as(SheetFormat format) {
        return Download.of(name, format, format.write(name, rows));
    }

    /** Builds a sheet column by column, so that each heading stands beside its value. */
    static final class Columns<T> {
        private final List<T> items;
        private final List<List<@Nullable Object>> rows = new ArrayList<>();

        Columns(List<T> items) {
            this.items = items;
            for (int i = 0; i <= items.size(); i++) {
                rows.add(new ArrayList<>());
            }
        }

        Columns<T> add(String heading, Value<T> value) {
            rows.getFirst().add(heading);
            for (int i = 0; i < items.size(); i++) {
                rows.get(i + 1).add(cell(value.of(items.get(i))));
            }
            return this;
        }

        Sheet named(String name) {
            return new Sheet(name, rows);
        }

        private static @Nullable Object cell(@Nullable Object value) {
            return switch (value) {
                case null -> null;
                case Optional<?> perhaps -> cell(perhaps.orElse(null));
                case Boolean yes -> yes ? "Yes" : "No";
                case Number number -> number;
                default -> value.toString();
            };
        }
    }

    /** What a column shows of an item. */
    interface Value<T> {
        @Nullable
        Object of(T item);
    }
}
