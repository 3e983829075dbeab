package dev.farfield.documents.table.description;

import dev.farfield.documents.table.headings.Vocabulary;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the figures that a report gives as sums over radios: in a sentence, in a row of totals or under such a heading. */
public final class PrintedTotals {
    private static final int MOST = 60;
    /** A higher figure is some other quantity: nobody files three times the limit. */
    private static final double HIGHEST = 3;

    private static final String NUMBER = "\\d{1,3}[.,]\\d{1,8}";
    private static final String NO_OTHER_UNIT = "(?!\\d|[.,]\\d| ?(?:[kmg]hz|g\\b|db|[cm]m\\b|m?w\\b(?! ?/ ?c?m)))";
    private static final Pattern CELL = Pattern.compile("(" + NUMBER + ") ?(%?)(?: ?[<≤].{0,12})?");
    private static final Pattern IN_SENTENCE = Pattern.compile("(?:[=:]|\\bis|\\bof) ?(?!1\\.13(?:07|10)|2\\.109[13])("
            + NUMBER + ")" + NO_OTHER_UNIT + " ?+(%?)(?! ?[+/])");
    private static final Pattern TERM = Pattern.compile("(?<![\\d.,/]|/ )" + NUMBER + NO_OTHER_UNIT);
    private static final Pattern EARLIER_CLAUSES = Pattern.compile("^.*(?:[;,.] |=)");
    private static final Pattern OF_INPUTS =
            Pattern.compile("db|power(?! dens)|gain|\\be\\.?i?\\.?r\\.?p|^limit|limit$");

    /**
     * A sum, as a share of the limit or in the unit of its terms.
     *
     * @param half half a unit of its last digit
     * @param terms the figures that it adds, without their limits, where they are printed with it; otherwise none
     */
    public record Total(String text, double value, double half, int line, List<BigDecimal> terms) {}

    private final List<Total> totals = new ArrayList<>();
    private List<String> headings = List.of();
    private boolean inHeader;

    private PrintedTotals() {}

    public static List<Total> in(List<Row> sentences) {
        PrintedTotals found = new PrintedTotals();
        sentences.stream().takeWhile(row -> found.totals.size() < MOST).forEach(found::read);
        return found.totals.stream().limit(MOST).toList();
    }

    private void read(Row row) {
        List<String> cells = row.cells().stream()
                .map(cell -> Cells.fold(Cells.shorten(cell, 1_000)))
                .toList();
        boolean ofTotals = cells.stream().limit(2).anyMatch(PrintedTotals::namesATotal);
        List<BigDecimal> before = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            Matcher alone = CELL.matcher(cells.get(i));
            if (!alone.matches()) {
                readText(cells.get(i), row);
                continue;
            }
            if ((ofTotals && !OF_INPUTS.matcher(heading(i)).find()) || namesATotal(heading(i))) {
                add(
                        alone,
                        (cells.getFirst() + heading(i)).contains("%"),
                        row,
                        addsUp(before, alone) ? before : List.of());
            }
            before.add(number(alone.group(1)));
        }
        boolean header = before.isEmpty() && row.filled().size() > 1 && row.position() != Row.Position.BODY;
        if (header) {
            boolean second = inHeader && cells.size() == headings.size();
            headings = IntStream.range(0, cells.size())
                    .mapToObj(i -> second ? heading(i) + " " + cells.get(i) : cells.get(i))
                    .toList();
        } else if (row.filled().size() < 2 && row.position() != Row.Position.BODY) {
            headings = List.of();
        }
        inHeader = header;
    }

    private void readText(String text, Row row) {
        if (!Vocabulary.TOTAL.matcher(text).find() && !text.contains("+")) {
            return;
        }
        for (Matcher stated = IN_SENTENCE.matcher(text); stated.find(); ) {
            // Only its own clause counts: a worked example has many equations in one sentence.
            String clause =
                    EARLIER_CLAUSES.matcher(text.substring(0, stated.start())).replaceFirst("");
            List<BigDecimal> terms = TERM.matcher(clause)
                    .results()
                    .map(term -> number(term.group()))
                    .toList();
            boolean written = clause.contains("+") && stated.group().startsWith("=");
            if (written ? !OF_INPUTS.matcher(clause).find() : namesATotal(clause)) {
                add(stated, false, row, written && terms.size() > 1 ? terms : List.of());
            }
        }
    }

    private String heading(int column) {
        return column < headings.size() ? headings.get(column) : "";
    }

    private static boolean namesATotal(String cell) {
        return Vocabulary.TOTAL.matcher(cell).find() && !OF_INPUTS.matcher(cell).find();
    }

    private static boolean addsUp(List<BigDecimal> terms, Matcher total) {
        double sum = terms.stream().mapToDouble(BigDecimal::doubleValue).sum();
        return terms.size() > 1 && Math.abs(sum - number(total.group(1)).doubleValue()) < 0.01 * sum;
    }

    private void add(Matcher figure, boolean percent, Row row, List<BigDecimal> terms) {
        BigDecimal number = number(figure.group(1))
                .movePointLeft(percent || !figure.group(2).isEmpty() ? 2 : 0);
        // One digit could be the sum of anything, and 1.00 is the limit.
        if (number.stripTrailingZeros().precision() > 1 && number.doubleValue() < HIGHEST) {
            totals.add(new Total(
                    figure.group(1),
                    number.doubleValue(),
                    number.ulp().doubleValue() / 2,
                    row.line(),
                    List.copyOf(terms)));
        }
    }

    private static BigDecimal number(String figure) {
        return new BigDecimal(figure.replace(',', '.'));
    }
}
