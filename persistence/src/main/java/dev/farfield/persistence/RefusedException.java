package dev.farfield.persistence;

/** The action is not possible in the record's present state. The message is shown to the user. */
public class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RefusedException(String message) {
        super(message);
    }
}
