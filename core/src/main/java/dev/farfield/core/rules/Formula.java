package dev.farfield.core.rules;

import dev.farfield.core.InvalidInputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A cell of a table: a constant times a power of the frequency in MHz, such as 824/f, f/150 or 0.02619 f^0.6834. */
record Formula(double factor, double exponent, double divisor, boolean unconfirmed) {
    private static final String NUMBER = "(\\d+(?:\\.\\d+)?(?:e-?\\d+)?)";
    private static final Pattern FORM =
            Pattern.compile(NUMBER + "?\\s*(?:(/)?(f)(?:\\^" + NUMBER + ")?)?(?:/" + NUMBER + ")?(†)?");

    static Formula parse(String cell) {
        Matcher parts = FORM.matcher(cell);
        if (!parts.matches() || (parts.group(1) == null && parts.group(3) == null)) {
            throw new InvalidInputException(
                    "", "\"" + cell + "\" is not a number or a formula such as 824/f or 1.375 f^0.5");
        }
        double exponent = parts.group(3) == null ? 0 : orOne(parts.group(4));
        return new Formula(
                orOne(parts.group(1)),
                parts.group(2) == null ? exponent : -exponent,
                orOne(parts.group(5)),
                parts.group(6) != null);
    }

    double at(double megahertz) {
        // Most cells are constant or linear, and pow is the dearest step of an evaluation.
        double term = exponent == 0 ? 1 : exponent == 1 ? megahertz : Math.pow(megahertz, exponent);
        return factor * term / divisor;
    }

    private static double orOne(@Nullable String number) {
        return number == null ? 1 : Double.parseDouble(number);
    }
}
