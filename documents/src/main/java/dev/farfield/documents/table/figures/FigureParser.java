package dev.farfield.documents.table.figures;

import dev.farfield.core.InvalidInputException;
import dev.farfield.documents.table.headings.ColumnType;
import dev.farfield.documents.table.headings.Dimension;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.source.Cells;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the number in a cell, with the unit and tolerance that may stand beside it. */
public final class FigureParser {
    private static final String NUMBER = Decimals.NUMBER;
    private static final String UNIT = "((?:[a-z%][a-z/]{0,9}(?: ?2)?)?)";
    private static final Pattern FIGURE = Pattern.compile("(<=?|≤|>=?|≥|max\\.?)? ?(" + NUMBER + ")? ?" + UNIT
            + " ?(?:(?:±|\\+/?-) ?(" + NUMBER + ")|\\+ ?(" + NUMBER + ") ?/? ?- ?" + NUMBER + ")? ?" + UNIT);
    private static final Pattern RANGE = Pattern.compile("(" + NUMBER + ") ?(?:-|~|to) ?(" + NUMBER + ")(.*)");
    private static final Pattern SLOTS = Pattern.compile("(\\d{1,4}) ?[:/] ?(\\d{1,5}(?:\\.\\d{1,3})?)");
    private static final Pattern FOOTNOTE = Pattern.compile("[*†‡]{1,3}$");
    private static final Pattern ASIDE = Pattern.compile(
            "(?<=[\\da-z]) ?\\( ?(?:-?[\\d.,]+ ?(?:db[a-z]|m?w|numeric)|numeric [\\d.]+|declared?.*|note.*|peak|pk|avg?|average|max\\.?) ?\\)$");
    private static final Pattern BRACKETED = Pattern.compile("(?<=\\d) ?\\(([a-z%±+][^()]*)\\)$");
    private static final Pattern POWER_OF_TEN = Pattern.compile(" ?[x×*·] ?10 ?(?=-\\d)");
    private static final Pattern SPACED_THOUSANDS = Pattern.compile("(?<=(?<![\\d.,])\\d{1,3})[ '’](?=\\d{3}(?!\\d))");

    private FigureParser() {}

    public static Figure read(TableCell cell, Decimals decimals) {
        try {
            return parse(cell, decimals);
        } catch (InvalidInputException e) {
            throw cell.refusal(e.reason());
        }
    }

    static String withoutSpacedThousands(String folded) {
        return SPACED_THOUSANDS.matcher(folded).replaceAll("");
    }

    private static Figure parse(TableCell cell, Decimals decimals) {
        Meaning meaning = cell.column().meaning();
        if (Cells.isPlainNumber(cell.text())) {
            Unit unit = unit(cell, "");
            return figure(cell, decimals.parse(cell.text(), unit), unit, null, false);
        }
        String text = tidy(cell.text());
        Matcher slots = SLOTS.matcher(text);
        if (meaning == Meaning.DUTY && slots.matches()) {
            return new Figure(
                    cell,
                    Double.parseDouble(slots.group(1)) / Double.parseDouble(slots.group(2)),
                    0,
                    Unit.FRACTION,
                    null,
                    false);
        }
        Matcher range = RANGE.matcher(text);
        if (meaning.role() == Meaning.Role.POWER && range.matches()) {
            // A tune-up range: its top counts.
            Unit unit = unit(cell, range.group(3));
            return figure(
                    cell,
                    decimals.parse(range.group(1), unit).max(decimals.parse(range.group(2), unit)),
                    unit,
                    null,
                    false);
        }
        Matcher parts = FIGURE.matcher(text);
        if (!parts.matches() || (parts.group(2) == null && (meaning != Meaning.TOLERANCE || parts.group(4) == null))) {
            throw notANumber(cell);
        }
        String bound = Objects.requireNonNullElse(parts.group(1), "");
        boolean atLeast = bound.startsWith(">") || bound.equals("≥");
        // Anything closer than 5 mm is judged at 5 mm.
        boolean nearest = meaning == Meaning.DISTANCE
                && !atLeast
                && parts.group(2) != null
                && unit(cell, parts.group(3) + parts.group(6))
                                .toBase(decimals.parse(parts.group(2), Unit.MM).doubleValue())
                        <= 0.5;
        if (!bound.isEmpty() && !nearest && atLeast != (meaning == Meaning.DISTANCE || meaning == Meaning.CABLE_LOSS)) {
            throw new InvalidInputException(
                    "", Cells.quote(cell.text()) + " does not give the worst case: write the figure itself");
        }
        String plus = parts.group(4) != null ? parts.group(4) : parts.group(5);
        if (plus == null || parts.group(2) == null) {
            Unit unit = unit(cell, parts.group(3) + parts.group(6));
            return figure(
                    cell,
                    decimals.parse(plus == null ? parts.group(2) : plus, unit),
                    unit,
                    null,
                    !bound.isEmpty() && !atLeast);
        }
        return withTolerance(cell, decimals, parts, plus);
    }

    private static Figure withTolerance(TableCell cell, Decimals decimals, Matcher parts, String plus) {
        Meaning meaning = cell.column().meaning();
        Unit last = Unit.spelt(parts.group(6));
        boolean relative = last == Unit.DB || last == Unit.PERCENT;
        String spelling = parts.group(3).isEmpty() && !relative ? parts.group(6) : parts.group(3);
        // Under a tolerance heading, 14±1 is the target power with its tolerance.
        Unit unit = meaning == Meaning.TOLERANCE && Unit.spelt(spelling) != Unit.MW ? Unit.DBM : unit(cell, spelling);
        if (unit.dimension() != Dimension.POWER && unit.dimension() != Dimension.GAIN) {
            throw notANumber(cell);
        }
        BigDecimal value = decimals.parse(parts.group(2), unit);
        double amount = Math.abs(decimals.parse(plus, unit).doubleValue());
        double plusDb = last == Unit.PERCENT
                ? Unit.NUMERIC.toBase(1 + amount / 100)
                : unit.linear() && !relative ? Unit.NUMERIC.toBase(1 + amount / value.doubleValue()) : amount;
        return figure(cell, value, unit, plusDb, false);
    }

    private static String tidy(String cell) {
        String text = Cells.fold(FOOTNOTE.matcher(Cells.shorten(cell, 100)).replaceFirst(""));
        text = BRACKETED.matcher(ASIDE.matcher(text).replaceFirst("")).replaceFirst(" $1");
        return withoutSpacedThousands(POWER_OF_TEN.matcher(text).replaceFirst("e"))
                .replaceFirst("^([+-]) ", "$1");
    }

    /** The cell's own unit where it has one, else its column's. */
    private static Unit unit(TableCell cell, String spelling) {
        ColumnType kind = cell.column().kind();
        if (spelling.isBlank()) {
            if (kind.lacksUnit()) {
                throw new InvalidInputException(
                        "", Cells.quote(cell.text()) + " has no unit: add " + kind.unitChoices());
            }
            return kind.unit();
        }
        Unit own = Unit.spelt(spelling);
        if (own == Unit.NONE) {
            throw notANumber(cell);
        }
        if ((own == Unit.DB && kind.unit() == Unit.DBI) || (own == Unit.DBM && kind.meaning() == Meaning.TOLERANCE)) {
            return kind.meaning() == Meaning.TOLERANCE ? Unit.DB : Unit.DBI;
        }
        if (!kind.meaning().takes(own)) {
            throw new InvalidInputException(
                    "", "must be in " + kind.unitChoices() + ", not " + Cells.quote(cell.text()));
        }
        return own;
    }

    private static Figure figure(TableCell cell, BigDecimal value, Unit unit, @Nullable Double plusDb, boolean atMost) {
        return new Figure(cell, value.doubleValue(), 0.5 * Math.pow(10, -value.scale()), unit, plusDb, atMost);
    }

    private static InvalidInputException notANumber(TableCell cell) {
        String hint = cell.text().matches("\\([\\d.,]+\\)|[\\d.,]+-")
                ? ": write a negative number with the minus sign first"
                : "";
        return new InvalidInputException("", Cells.quote(cell.text()) + " is not a number" + hint);
    }

    /** Empty where the cell holds no usable number. */
    public static Optional<Figure> tryRead(TableCell cell, Decimals decimals) {
        try {
            return Optional.of(parse(cell, decimals));
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }
}
