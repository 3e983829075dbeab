package dev.farfield.core.internal;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The input checks that values share. */
public final class Require {
    private static final int NAME_LENGTH = 200;
    private static final int NOTE_LENGTH = 1000;

    private Require() {}

    /** Also turns -0.0 into 0.0, so that equal inputs make equal records. */
    public static double between(String field, double value, double least, double most, String unit) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(field, "must be a finite number, not " + value);
        }
        if (value < least || value > most) {
            throw new InvalidInputException(
                    field,
                    "must be from %s to %s%s, not %s"
                            .formatted(
                                    Numbers.exact(least),
                                    Numbers.exact(most),
                                    unit.isEmpty() ? "" : " " + unit,
                                    Numbers.exact(value)));
        }
        return value + 0.0;
    }

    public static double positive(String field, double value, double least, double most, String unit) {
        if (value <= 0 && Double.isFinite(value)) {
            throw new InvalidInputException(field, "must be above 0, not " + Numbers.exact(value));
        }
        return between(field, value, least, most, unit);
    }

    public static String name(String field, String value) {
        String name = text(field, value);
        if (name.isEmpty()) {
            throw new InvalidInputException(field, "must not be empty");
        }
        return name;
    }

    public static String text(String field, String value) {
        return line(field, value, NAME_LENGTH);
    }

    public static String note(String field, String value) {
        return line(field, value, NOTE_LENGTH);
    }

    /** Refuses the second of two items with one name. */
    public static <T> void distinct(String field, List<T> items, Function<T, String> name, String what) {
        if (items.size() < 2) {
            return;
        }
        Set<String> seen = HashSet.newHashSet(items.size());
        for (int i = 0; i < items.size(); i++) {
            String each = name.apply(items.get(i));
            if (!seen.add(each)) {
                throw new InvalidInputException(field.formatted(i), "duplicate " + what + " \"" + each + "\"");
            }
        }
    }

    /** Reads a plain decimal number; a decimal comma is accepted where it cannot be a thousands separator. */
    public static double number(String text) {
        String plain = text.strip().replace('−', '-');
        if (plain.matches("[+-]?[1-9]\\d{0,2},\\d{3}")) {
            throw new InvalidInputException(
                    "", "\"" + plain + "\" is ambiguous: write it without the comma, or with a point");
        }
        String dotted = plain.replace(',', '.');
        if (dotted.length() > 40 || !dotted.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?")) {
            throw new InvalidInputException(
                    "", plain.isEmpty() ? "must not be empty" : "\"" + plain + "\" is not a number");
        }
        return Double.parseDouble(dotted);
    }

    private static String line(String field, String value, int length) {
        String text = value.strip();
        if (text.length() > length) {
            throw new InvalidInputException(field, "must be at most " + length + " characters, not " + text.length());
        }
        for (int i = 0; i < text.length(); ) {
            int character = text.codePointAt(i);
            // Neither the database nor an XML document can hold these.
            boolean loneSurrogate = character >= Character.MIN_SURROGATE && character <= Character.MAX_SURROGATE;
            if (Character.isISOControl(character) || loneSurrogate || character == 0xFFFE || character == 0xFFFF) {
                throw new InvalidInputException(field, "must be one line of text, with no control characters");
            }
            i += Character.charCount(character);
        }
        return text;
    }
}
