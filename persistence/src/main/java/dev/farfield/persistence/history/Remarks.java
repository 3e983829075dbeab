package dev.farfield.persistence.history;

import dev.farfield.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Checks the free text that users attach to an action. */
public final class Remarks {
    private static final int LONGEST = 2000;

    private Remarks() {}

    /** Null where nothing was written. */
    public static @Nullable String optional(String field, @Nullable String text) {
        if (text == null || text.isBlank()) {
            return null;
        }
        String remark = text.strip().replace("\r\n", "\n");
        if (remark.length() > LONGEST) {
            throw new InvalidInputException(field, "must be at most " + LONGEST + " characters, not " + remark.length());
        }
        if (remark.chars().anyMatch(c -> Character.isISOControl(c) && c != '\n' && c != '\t')) {
            throw new InvalidInputException(field, "must not contain control characters");
        }
        return remark;
    }

    public static String required(String field, @Nullable String text, String whyNeeded) {
        String remark = optional(field, text);
        if (remark == null) {
            throw new InvalidInputException(field, whyNeeded);
        }
        return remark;
    }
}
