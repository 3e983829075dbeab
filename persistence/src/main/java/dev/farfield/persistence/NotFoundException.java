package dev.farfield.persistence;

import org.jspecify.annotations.Nullable;

/** What was asked for does not exist. The message is shown to the user. */
public class NotFoundException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NotFoundException(String message) {
        super(message);
    }

    /** Returns what was found under an id, or refuses, naming its kind. */
    public static <T> T unlessFound(@Nullable T found, String kind, long id) {
        if (found == null) {
            throw new NotFoundException("There is no " + kind + " " + id + ".");
        }
        return found;
    }
}
