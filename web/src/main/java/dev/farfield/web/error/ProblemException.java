package dev.farfield.web.error;

/** Refuses a request for a reason that belongs to HTTP and not to a use case. */
public class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    public ProblemException(int status, String detail) {
        super(detail);
        this.status = status;
    }

    int status() {
        return status;
    }
}
