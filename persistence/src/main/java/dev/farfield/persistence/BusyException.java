package dev.farfield.persistence;

/** The action waited too long for its turn, and did nothing. The same action can be tried again. */
public class BusyException extends RuntimeException {
    private static final long serialVersionUID = 1L;
}
