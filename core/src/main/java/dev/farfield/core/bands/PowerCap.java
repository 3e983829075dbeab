package dev.farfield.core.bands;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.internal.Decibels;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The FCC's limit on a terminal's radiated power in a band.
 *
 * @param stated as the regulation has it, such as "3 W ERP"
 * @param fromMHz where in the band it starts to apply; zero for all of it
 * @param clause of 47 CFR
 */
public record PowerCap(String stated, double eirpDbm, double fromMHz, String clause, boolean unconfirmed) {
    private static final Pattern FORM = Pattern.compile("(\\S+) (W|mW|dBm) (EIRP|ERP)(?: from (\\S+) MHz)?(†)?");

    static PowerCap parse(String cell, String clause) {
        Matcher parts = FORM.matcher(cell);
        if (!parts.matches()) {
            throw new InvalidInputException("", "\"" + cell + "\" is not a cap such as 3 W ERP");
        }
        double figure = Numbers.parse(parts.group(1));
        double dBm = parts.group(2).equals("dBm")
                ? figure
                : Decibels.of(parts.group(2).equals("W") ? figure * 1000 : figure);
        return new PowerCap(
                cell.replace("†", ""),
                dBm + (parts.group(3).equals("ERP") ? Decibels.DIPOLE_DBI : 0),
                parts.group(4) == null ? 0 : Numbers.parse(parts.group(4)),
                "47 CFR " + clause,
                parts.group(5) != null);
    }

    @Override
    public String toString() {
        return stated + ", " + clause + (unconfirmed ? " (unconfirmed)" : "");
    }
}
