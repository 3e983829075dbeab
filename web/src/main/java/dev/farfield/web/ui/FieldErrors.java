package dev.farfield.web.ui;

import dev.farfield.web.faces.Attempt;

/** Shows a refusal at the input it names. */
public final class FieldErrors {
    private FieldErrors() {}

    /** Runs a form's action. A refused field marks the input with that id; other refusals become page messages. */
    public static boolean attempt(String formId, Runnable action) {
        return Attempt.run(action);
    }
}
