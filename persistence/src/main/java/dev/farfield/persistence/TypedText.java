package dev.farfield.persistence;

import dev.farfield.core.InvalidInputException;

/** Checks free text against what its column can hold. */
public final class TypedText {
    private TypedText() {}

    /** Returns the text without surrounding space and with plain line ends, or refuses it, naming the field. */
    public static String limited(String field, String typed, int maxLength) {
        String text = typed.strip().replace("\r\n", "\n");
        if (text.length() > maxLength) {
            throw new InvalidInputException(field, "must have at most " + maxLength + " characters");
        }
        if (text.chars().anyMatch(c -> Character.isISOControl(c) && c != '\n' && c != '\t')) {
            throw new InvalidInputException(field, "must not contain control characters");
        }
        return text;
    }
}
