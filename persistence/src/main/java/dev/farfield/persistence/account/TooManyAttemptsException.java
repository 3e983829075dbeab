package dev.farfield.persistence.account;

/** The password was not checked, because too many wrong ones were tried just before. */
public class TooManyAttemptsException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooManyAttemptsException() {
        super("Too many wrong passwords were tried. Wait " + Logins.THROTTLE_WINDOW.toMinutes()
                + " minutes, then try again.");
    }
}
