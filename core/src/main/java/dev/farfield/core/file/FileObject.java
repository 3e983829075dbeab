package dev.farfield.core.file;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.internal.JsonValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The fields of one JSON object. A refusal names the field, and each enclosing object adds its own name on the way out. */
final class FileObject {
    private final Map<?, ?> values;

    FileObject(Object value) {
        this.values = JsonValues.object(value);
    }

    /** Refuses any other field, since a misspelt one could lower a result. */
    FileObject only(List<String> known) {
        for (Object key : values.keySet()) {
            if (!known.contains(key)) {
                String name = key.toString();
                String nearest = Collections.min(known, Comparator.comparingInt(each -> distance(name, each)));
                throw new InvalidInputException(name, "unknown field; the nearest known one is \"" + nearest + "\"");
            }
        }
        return this;
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    <T> T get(String name, Function<Object, T> reader) {
        Object value = values.get(name);
        if (value == null) {
            throw new InvalidInputException(name, "is missing");
        }
        return InvalidInputException.at(name, () -> reader.apply(value));
    }

    String text(String name) {
        return get(name, JsonValues::text);
    }

    String text(String name, String otherwise) {
        return has(name) ? text(name) : otherwise;
    }

    double number(String name) {
        return get(name, JsonValues::number);
    }

    double number(String name, double otherwise) {
        return has(name) ? number(name) : otherwise;
    }

    boolean flag(String name, boolean otherwise) {
        return has(name) ? get(name, JsonValues::flag) : otherwise;
    }

    <T> @Nullable T optional(String name, Function<Object, T> reader) {
        return has(name) ? get(name, reader) : null;
    }

    /** An empty list where the field is absent. */
    <T> List<T> list(String name, Function<Object, T> reader) {
        if (!has(name)) {
            return List.of();
        }
        List<?> items = get(name, JsonValues::list);
        List<T> read = new ArrayList<>(items.size());
        for (Object item : items) {
            try {
                read.add(reader.apply(item));
            } catch (InvalidInputException e) {
                throw e.under(name + "[" + read.size() + "]");
            }
        }
        return read;
    }

    /** Edits between two names. A name that is only cut short needs none, so that "duty" finds "dutyPercent". */
    private static int distance(String typed, String known) {
        if (known.startsWith(typed)) {
            return 0;
        }
        int[] costs = IntStream.rangeClosed(0, known.length()).toArray();
        for (int t = 0; t < typed.length(); t++) {
            char letter = typed.charAt(t);
            int diagonal = costs[0];
            costs[0] += 4;
            for (int k = 1; k < costs.length; k++) {
                boolean same = Character.toLowerCase(letter) == Character.toLowerCase(known.charAt(k - 1));
                int replaced = diagonal + (same ? 0 : 4);
                diagonal = costs[k];
                costs[k] = Math.min(replaced, Math.min(costs[k] + 4, costs[k - 1] + 1));
            }
        }
        return costs[known.length()];
    }
}
