package dev.farfield.persistence;

/** The user's role does not allow the action. The message is shown to the user. */
public class ForbiddenException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ForbiddenException(String message) {
        super(message);
    }
}
