package dev.farfield.core.internal;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import java.util.List;
import java.util.Map;

/** Takes a value of parsed JSON as the type that it must have. */
public final class JsonValues {
    private JsonValues() {}

    public static String text(Object value) {
        return as(String.class, "text in quotes", value).strip();
    }

    public static double number(Object value) {
        return as(Number.class, "a number", value).doubleValue();
    }

    public static boolean flag(Object value) {
        return as(Boolean.class, "true or false", value);
    }

    public static List<String> texts(Object value) {
        return list(value).stream().map(JsonValues::text).toList();
    }

    public static List<?> list(Object value) {
        return as(List.class, "a list", value);
    }

    public static Map<?, ?> object(Object value) {
        return as(Map.class, "an object", value);
    }

    private static <T> T as(Class<T> type, String expected, Object value) {
        if (type.isInstance(value)) {
            return type.cast(value);
        }
        String found = switch (value) {
            case String text -> "the text \"" + (text.length() > 40 ? text.substring(0, 40) + "…" : text) + "\"";
            case Number number -> "the number " + Numbers.exact(number.doubleValue());
            case Boolean flag -> flag.toString();
            case List<?> list -> "a list of " + list.size();
            default -> value instanceof Map ? "an object" : "null";
        };
        throw new InvalidInputException("", "must be " + expected + ", not " + found);
    }
}
