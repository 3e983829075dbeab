package dev.farfield.documents.check;

import dev.farfield.documents.table.ReadTable;
import dev.farfield.documents.table.figures.Decimals;
import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.figures.FigureParser;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.headings.Vocabulary;
import dev.farfield.documents.table.layout.TableOutline;
import dev.farfield.documents.table.rows.TableRow;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.documents.table.source.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks sums over radios: those written out, as in "0.11/0.47 + 0.03/0.6 = 0.29", and the totals under or beside a table's ratios. */
final class TotalCheck {
    private static final String NUMBER = "\\d{1,6}(?:\\.\\d{1,12})?";
    private static final String TERM = NUMBER + "(?:/" + NUMBER + ")?";
    private static final Pattern SUM = Pattern.compile(
            "(?<![\\d.,/*x×+^-])(" + TERM + "(?:\\+" + TERM + "){1,20})=(" + NUMBER + ")(?![\\d+/*x×,]|\\.\\d|db|e-)");
    private static final Pattern NOISE = Pattern.compile(
            "[mu]?w ?/ ?(c?m ?2?|kg)|[va]/m|\\bmw\\b|(?<=\\d)mw|[()\\[\\]%]|[x×*] ?100\\b| (?=\\D)|(?<=\\D) ");
    private static final Pattern TOTAL_ROW =
            Pattern.compile("(?i)(total|sum\\b|simultaneous|co-?located|combined|[Σ∑]).*");
    private static final int MOST_TERMS = 24;
    private static final int MOST_RADIOS = 5;
    private static final int MOST_SUMS = 200;

    /** A value that lies between two, as its figures are rounded. */
    private record Range(double low, double value, double high) {
        static Range of(String printed) {
            BigDecimal number = new BigDecimal(printed);
            double half = number.scale() > 0 ? 0.5 * Math.pow(10, -number.scale()) : 0;
            return new Range(number.doubleValue() - half, number.doubleValue(), number.doubleValue() + half);
        }

        Range plus(Range other) {
            return new Range(low + other.low, value + other.value, high + other.high);
        }

        Range map(DoubleUnaryOperator change) {
            return new Range(
                    change.applyAsDouble(Math.max(0, low)), change.applyAsDouble(value), change.applyAsDouble(high));
        }
    }

    private final List<Finding> findings = new ArrayList<>();
    private int checked;

    TotalCheck(ReadTable table) {
        List<Row> rows = table.source().rows();
        for (int i = 0; i < rows.size() && checked < MOST_SUMS; i++) {
            if (rows.get(i).cells().stream().anyMatch(cell -> cell.contains("+"))
                    && rows.get(i).text().contains("=")) {
                written(rows.get(i), i > 0 ? rows.get(i - 1).text() : "");
            }
        }
        // A total may add the ratios of several tables.
        List<Figure> ratios = table.parts().stream()
                .flatMap(part ->
                        part.rows().stream().filter(row -> !isTotal(row)).flatMap(row -> ratios(part, row).stream()))
                .limit(MOST_TERMS + 1)
                .toList();
        table.parts().stream()
                .filter(part -> part.has(Meaning.RATIO))
                .forEach(part ->
                        part.rows().stream().limit(MOST_SUMS).forEach(row -> totals(part, row, ratios, table.rows())));
    }

    List<Finding> findings() {
        return findings;
    }

    int checked() {
        return checked;
    }

    private void written(Row row, String lineBefore) {
        for (String cell : row.cells().size() > 2 ? row.filled() : List.of(row.text())) {
            String text = NOISE.matcher(Cells.fold(Cells.shorten(cell, 1_000))).replaceAll("");
            // A sum that starts on the line before is not all here.
            SUM.matcher(text)
                    .results()
                    .filter(sum -> sum.start() > 0
                            || !lineBefore.matches(".*[+/(\\d)]")
                            || !lineBefore.contains("+")
                            || lineBefore.matches(".*=[^+]*\\d\\D{0,12}[\\d.]*"))
                    .forEach(sum -> {
                        List<Range> terms = Stream.of(sum.group(1).split("\\+", -1))
                                .map(TotalCheck::term)
                                .toList();
                        Range total = terms.stream().reduce(Range::plus).orElseThrow();
                        Range squares = terms.stream()
                                .map(term -> term.map(value -> value * value))
                                .reduce(Range::plus)
                                .orElseThrow();
                        boolean percent = cell.contains("%");
                        Figure printed = FigureParser.read(
                                TableCell.stated(
                                        "Sum over radios", Meaning.RATIO, Unit.FRACTION, sum.group(2), row.place()),
                                Decimals.POINT);
                        boolean agrees = Stream.of(
                                        total,
                                        squares,
                                        squares.map(Math::sqrt),
                                        percent ? total.map(value -> 100 * value) : total)
                                .anyMatch(range -> Agreement.between(printed, range.low(), range.high()));
                        boolean ofRatios = sum.group(1).contains("/");
                        judge(
                                printed,
                                agrees,
                                total.value() * (percent && ofRatios ? 100 : 1),
                                percent ? 100 : ofRatios || total.value() < 3 ? 1 : Double.POSITIVE_INFINITY,
                                "It is not the sum of the terms before it.");
                    });
        }
    }

    private static Range term(String text) {
        String[] parts = text.split("/", -1);
        Range top = Range.of(parts[0]);
        // A limit of 1.0 is no rounded figure.
        Range limit = parts.length == 1 ? new Range(1, 1, 1) : Range.of(parts[1].replaceFirst("\\.0+$", ""));
        return new Range(
                top.low() / limit.high(), top.value() / limit.value(), top.high() / Math.max(limit.low(), 1e-12));
    }

    /** Which modes a total adds is seldom said, so any choice of them will do. */
    private void totals(TableOutline.Part part, Row row, List<Figure> all, List<TableRow> modes) {
        Column ratio = part.columns().stream()
                .filter(column -> column.meaning() == Meaning.RATIO)
                .findFirst()
                .orElseThrow();
        List<Figure> own = ratios(part, row);
        List<Figure> totals = isTotal(row)
                ? own
                : part.columns().stream()
                        .filter(column -> column.meaning() == Meaning.IGNORED
                                && column.index() > ratio.index()
                                && column.heading().has(Vocabulary.TOTAL)
                                && column.heading().unit() == ratio.heading().unit()
                                && !column.heading().words().matches("limit.*|.*(total|sum|ratio|simultaneous) limit"))
                        .flatMap(column -> figure(column.as(ratio.kind()), row).stream())
                        .toList();
        boolean beside = !isTotal(row) && own.size() > 1;
        for (Figure printed : totals) {
            if (all.size() > 1
                    && (beside || all.size() <= MOST_TERMS)
                    && findings.stream()
                            .noneMatch(finding ->
                                    finding.cell().text().equals(printed.cell().text()))) {
                Map<String, Double> worst = new HashMap<>();
                modes.stream()
                        .limit(MOST_TERMS)
                        .forEach(mode -> mode.figures(Meaning.RATIO).stream()
                                .limit(1)
                                .forEach(each -> worst.merge(mode.names().radio(), each.base(), Math::max)));
                double expected = beside || worst.size() < 2
                        ? (beside ? own : all)
                                .stream().mapToDouble(Figure::base).sum()
                        : worst.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum();
                boolean agrees =
                        isSumOf(printed, own.stream().filter(each -> beside).toList())
                                || (!(beside && !part.hasPower()) && isSumOf(printed, all));
                judge(
                        printed,
                        agrees,
                        expected,
                        1,
                        beside
                                ? "It is not the sum of the ratios beside it."
                                : "It is not the sum of any of the ratios in the table.");
            }
        }
    }

    private static boolean isTotal(Row row) {
        return row.filled().stream().limit(2).anyMatch(TOTAL_ROW.asMatchPredicate());
    }

    private static List<Figure> ratios(TableOutline.Part part, Row row) {
        return part.columns().stream()
                .filter(column -> column.meaning() == Meaning.RATIO)
                .flatMap(column -> figure(column, row).stream())
                .toList();
    }

    private static Optional<Figure> figure(Column column, Row row) {
        String text = row.cell(column.index());
        return FigureParser.tryRead(TableCell.in(row, column), new Decimals(!text.contains(","), text.contains(",")));
    }

    private static boolean isSumOf(Figure printed, List<Figure> ratios) {
        List<Range> terms = ratios.stream()
                .limit(MOST_TERMS)
                .map(each -> new Range(
                        each.atMost() ? 0 : each.unit().toBase(each.value() - each.half()),
                        each.base(),
                        each.unit().toBase(each.value() + each.half())))
                .toList();
        return terms.stream()
                        .reduce(Range::plus)
                        .filter(sum -> Agreement.between(printed, sum.low(), sum.high()))
                        .isPresent()
                || isSumOfSome(printed, terms, new Range(0, 0, 0), MOST_RADIOS);
    }

    private static boolean isSumOfSome(Figure printed, List<Range> terms, Range sofar, int more) {
        return more > 0
                && IntStream.range(0, terms.size()).anyMatch(i -> {
                    Range sum = sofar.plus(terms.get(i));
                    return Agreement.between(printed, sum.low(), sum.high())
                            || (sum.low() < printed.base()
                                    && isSumOfSome(printed, terms.subList(i + 1, terms.size()), sum, more - 1));
                });
    }

    private void judge(Figure printed, boolean agrees, double expected, double limit, String cause) {
        checked++;
        if (!agrees && Double.isFinite(expected)) {
            findings.add(new Finding(
                    -1,
                    "Sum",
                    printed.cell(),
                    Quantity.TOTAL,
                    printed.value(),
                    printed.unit().fromBase(expected),
                    printed.unit(),
                    cause,
                    expected <= limit,
                    (expected <= limit) != (printed.base() <= limit)));
        }
    }
}
