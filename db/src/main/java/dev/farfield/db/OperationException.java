package dev.farfield.db;

/** Starting, migrating, backing up or restoring cannot go on. The message tells the operator why, and what to do. */
public final class OperationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public OperationException(String message) {
        super(message);
    }

    public OperationException(String message, Throwable cause) {
        super(message, cause);
    }
}
