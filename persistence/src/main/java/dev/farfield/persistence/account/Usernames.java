package dev.farfield.persistence.account;

import java.util.Locale;
import java.util.regex.Pattern;

/** User names are kept in lower case, so that "Engineer" and "engineer" are one person. */
final class Usernames {
    private static final Pattern VALID = Pattern.compile("[a-z0-9][a-z0-9._@-]{0,63}");

    private Usernames() {}

    static String normalise(String typed) {
        return typed.strip().toLowerCase(Locale.ROOT);
    }

    static boolean valid(String normalised) {
        return VALID.matcher(normalised).matches();
    }
}
