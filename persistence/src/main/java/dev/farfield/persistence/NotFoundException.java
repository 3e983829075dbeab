package dev.farfield.persistence;

/** What was asked for does not exist. The message is shown to the user. */
public class NotFoundException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NotFoundException(String message) {
        super(message);
    }
}
