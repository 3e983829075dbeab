package dev.farfield.persistence;

import dev.farfield.core.InvalidInputException;
import java.util.regex.Pattern;

/** Checks free text against what its column can hold. */
public final class TypedText {
    private static final int MAX_MAIL_ADDRESS = 254;
    private static final String ATOM = "[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]++";
    private static final Pattern MAIL_ADDRESS =
            Pattern.compile(ATOM + "(\\." + ATOM + ")*+@[A-Za-z0-9-]++(\\.[A-Za-z0-9-]++)*+");

    private TypedText() {}

    /** Like {@link #limited}, with each run of white space made one space. */
    public static String line(String field, String typed, int maxLength) {
        return limited(field, typed, maxLength).replaceAll("\\s+", " ");
    }

    /** Returns one bare address, which is safe in a mail's header, or empty text. */
    public static String mailAddress(String field, String typed) {
        String address = limited(field, typed, MAX_MAIL_ADDRESS);
        if (!address.isEmpty() && !MAIL_ADDRESS.matcher(address).matches()) {
            throw new InvalidInputException(field, "must be one address such as name@example.com, without accents");
        }
        return address;
    }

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
