package dev.farfield.persistence;

/** Someone else changed the record after the user read it. The message is shown to the user. */
public class StaleEditException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StaleEditException(String message) {
        super(message);
    }

    /** Refuses a change to something, such as "this project", that is no longer at the version the user saw. */
    public static void check(String what, long version, long expectedVersion) {
        if (version != expectedVersion) {
            throw new StaleEditException("Someone else changed " + what
                    + " after you opened it. Nothing was saved. Reload it to see their change.");
        }
    }
}
