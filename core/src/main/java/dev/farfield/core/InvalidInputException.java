package dev.farfield.core;

import java.util.function.Supplier;

/** Refuses an input, naming the place (a device-file path such as {@code radios[0].name}) and the cause. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String field;
    private final String reason;

    /** Takes an empty field where only the caller knows the place. */
    public InvalidInputException(String field, String reason) {
        super(field.isEmpty() ? reason : field + ": " + reason);
        this.field = field;
        this.reason = reason;
    }

    /** Builds a value, placing any refusal under the given field. */
    public static <T> T at(String field, Supplier<T> value) {
        try {
            return value.get();
        } catch (InvalidInputException e) {
            throw e.under(field);
        }
    }

    public String field() {
        return field;
    }

    public String reason() {
        return reason;
    }

    /** The same refusal, seen from the enclosing field. */
    public InvalidInputException under(String parent) {
        return new InvalidInputException(
                field.isEmpty() || parent.isEmpty() ? parent + field : parent + "." + field, reason);
    }
}
