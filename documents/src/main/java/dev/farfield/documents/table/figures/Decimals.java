package dev.farfield.documents.table.figures;

import dev.farfield.core.InvalidInputException;
import dev.farfield.documents.table.headings.Dimension;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.source.Cells;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a table writes decimals, learnt from the numbers that can be read only one way. */
public record Decimals(boolean point, boolean comma) {
    static final String NUMBER = "[+-]?(?:\\d{1,20}(?:[.,]\\d{1,30}){0,4}\\.?|[.,]\\d{1,30})(?:e[+-]?\\d{1,3})?";

    /** For a figure outside any table, where nothing shows how numbers are written. */
    public static final Decimals POINT = new Decimals(true, false);

    private static final Pattern ANY_NUMBER = Pattern.compile("\\d[\\d.,]*+");
    private static final Pattern ONE_GROUP = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");

    public static Decimals of(Stream<String> figures) {
        boolean point = false;
        boolean comma = false;
        for (Iterator<String> texts = figures.iterator(); texts.hasNext(); ) {
            String text = texts.next();
            if (((!point && text.contains(".")) || (!comma && text.contains(","))) && Cells.isNumeric(text)) {
                for (MatchResult found : ANY_NUMBER.matcher(text).results().toList()) {
                    String number = found.group();
                    if (!ONE_GROUP.matcher(number).matches()) {
                        point |= number.matches("[\\d,]+\\.\\d+");
                        comma |= number.matches("[\\d.]+,\\d+");
                    }
                }
            }
        }
        return new Decimals(point, comma);
    }

    /** Reads text that matches {@link #NUMBER}, and refuses a mark that could set off either thousands or decimals. */
    public BigDecimal parse(String number, Unit unit) {
        String plain = number;
        boolean hasComma = number.indexOf(',') >= 0;
        if ((hasComma || comma) && ONE_GROUP.matcher(number).matches()) {
            plain = thousands(number, hasComma, unit) ? number.replaceAll("[.,]", "") : number.replace(',', '.');
        } else if (hasComma && COMMA_GROUPS.matcher(number).matches()) {
            plain = number.replace(",", "");
        } else if (hasComma) {
            plain = (POINT_GROUPS.matcher(number).matches() ? number.replace(".", "") : number).replace(',', '.');
        }
        try {
            BigDecimal value = new BigDecimal(plain);
            if (Math.abs(value.doubleValue()) < 1e30 && Math.abs(value.scale()) < 330) {
                return value;
            }
        } catch (NumberFormatException e) {
            throw new InvalidInputException("", Cells.quote(number) + " is not a number");
        }
        throw new InvalidInputException("", Cells.quote(number) + " is out of any usable range");
    }

    private boolean thousands(String number, boolean withComma, Unit unit) {
        if (unit.logarithmic() || unit == Unit.GHZ || unit.dimension() == Dimension.PART) {
            return false; // Nothing is thousands of these.
        }
        if (point != comma && (withComma || unit == Unit.MHZ)) {
            return withComma == point;
        }
        if (point && !withComma) {
            return false;
        }
        throw new InvalidInputException(
                "",
                "%s is ambiguous: write %s if it is thousands, or %s0 if it is a decimal"
                        .formatted(Cells.quote(number), number.replaceAll("[.,]", ""), number));
    }
}
