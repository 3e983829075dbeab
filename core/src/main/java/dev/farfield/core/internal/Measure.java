package dev.farfield.core.internal;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A number as people type it, with the unit that follows it. The unit is empty where none was typed. */
public record Measure(double value, String unit) {
    private static final Pattern FORM = Pattern.compile("(.*[\\d.])\\s*([\\p{L}%\"][\\p{L}/]*)", Pattern.DOTALL);

    public static Measure parse(String text) {
        String typed = text.replaceAll("\\h", " ").strip();
        Matcher parts = FORM.matcher(typed);
        return parts.matches()
                ? new Measure(Numbers.parse(parts.group(1)), parts.group(2).replaceAll("[μu](?=[A-Z]|w)", "µ"))
                : new Measure(Numbers.parse(typed), "");
    }

    /** Whether its unit is one of these, in any case. */
    public boolean in(String... units) {
        return Stream.of(units).anyMatch(unit::equalsIgnoreCase);
    }

    /** Multiplies in decimal, so that 2.4835 GHz is 2483.5 MHz to the last digit. */
    public double times(String factor) {
        return BigDecimal.valueOf(value).multiply(new BigDecimal(factor)).doubleValue();
    }

    /** The number, provided it was typed with this unit or with none. */
    public double plain(String expected) {
        if (!in("", expected)) {
            throw wrongUnit(expected);
        }
        return value;
    }

    public InvalidInputException wrongUnit(String known) {
        return new InvalidInputException("", "must be in " + known + ", not \"" + unit + "\"");
    }
}
