package dev.farfield.persistence.history;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.TypedText;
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
        return TypedText.limited(field, text, LONGEST);
    }

    public static String required(String field, @Nullable String text, String whyNeeded) {
        String remark = optional(field, text);
        if (remark == null) {
            throw new InvalidInputException(field, whyNeeded);
        }
        return remark;
    }
}
