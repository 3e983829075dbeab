package dev.farfield.persistence;

/** Someone else changed the record after the user read it. The message is shown to the user. */
public class StaleEditException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StaleEditException(String message) {
        super(message);
    }
}
