package dev.farfield.web.api.protocol;

import dev.farfield.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Reads query parameters. They arrive as text because Jakarta REST answers 404 to one that it cannot convert. */
public final class Query {
    private static final int USUAL_SIZE = 50;
    private static final int MAX_SIZE = 500;

    private Query() {}

    public static @Nullable Long id(String name, @Nullable String typed) {
        if (typed == null) {
            return null;
        }
        if (!typed.matches("[0-9]{1,18}")) {
            throw new InvalidInputException(name, "must be a whole number");
        }
        return Long.valueOf(typed);
    }

    public static int size(@Nullable String typed) {
        Long size = id("size", typed);
        if (size != null && (size < 1 || size > MAX_SIZE)) {
            throw new InvalidInputException("size", "must be a whole number from 1 to " + MAX_SIZE);
        }
        return size == null ? USUAL_SIZE : size.intValue();
    }

    public static boolean flag(String name, @Nullable String typed) {
        if (typed != null && !typed.equals("true") && !typed.equals("false")) {
            throw new InvalidInputException(name, "must be true or false");
        }
        return "true".equals(typed);
    }

    public static String required(String name, @Nullable String typed) {
        if (typed == null || typed.isBlank()) {
            throw new InvalidInputException(name, "is missing from the query");
        }
        return typed;
    }
}
