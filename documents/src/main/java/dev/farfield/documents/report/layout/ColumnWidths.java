package dev.farfield.documents.report.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Shares a table's width among its columns, the same for PDF and Word. First no heading or number breaks inside a
 * word, then as few cells as possible wrap, and what is left goes by the columns' weights.
 */
final class ColumnWidths {

    private static final double FONT_PT = 8;
    private static final double PADDING_PT = 7;
    private static final double PADDING_AFTER_NUMBER_PT = 12.5;
    private static final double SLACK_PT = 1;

    /** A longer word than this may break, so that one absurd figure cannot squeeze out the other columns. */
    private static final double LONGEST_WORD_PT = 56;

    private ColumnWidths() {}

    /** Returns each column's part of the width, from 0 to 1. */
    static List<Double> shares(Table table) {
        List<Table.Column> columns = table.columns();
        double[] widths = new double[columns.size()];
        double[] wanted = new double[columns.size()];
        for (int i = 0; i < widths.length; i++) {
            double padding = padding(columns, i) + SLACK_PT;
            widths[i] = padding + Math.min(widest(table, i, "[ \n]"), LONGEST_WORD_PT);
            wanted[i] = padding + widest(table, i, "\n") - widths[i];
        }
        double spare = Math.max(0, Drawing.WIDTH - Arrays.stream(widths).sum());
        int waiting = widths.length;
        for (int i : IntStream.range(0, waiting)
                .boxed()
                .sorted(Comparator.comparingDouble(n -> wanted[n]))
                .toList()) {
            double given = Math.min(wanted[i], spare / waiting--);
            widths[i] += given;
            spare -= given;
        }
        double weights = columns.stream().mapToDouble(Table.Column::weight).sum();
        for (int i = 0; i < widths.length; i++) {
            widths[i] += spare * columns.get(i).weight() / weights;
        }
        double whole = Arrays.stream(widths).sum();
        return Arrays.stream(widths).mapToObj(width -> width / whole).toList();
    }

    /** Returns a cell's left and right padding together, as report.css sets them. */
    static double padding(List<Table.Column> columns, int index) {
        return afterNumber(columns, index) ? PADDING_AFTER_NUMBER_PT : PADDING_PT;
    }

    static boolean afterNumber(List<Table.Column> columns, int index) {
        return index > 0
                && columns.get(index - 1).numeric()
                && !columns.get(index).numeric();
    }

    /** Measures in bold, which is the wider and may be any row's. */
    private static double widest(Table table, int column, String separator) {
        Pattern pieces = Pattern.compile(separator);
        return Stream.concat(
                        Stream.of(table.columns().get(column).heading()),
                        table.rows().stream().map(row -> row.cells().get(column).text()))
                .flatMap(pieces::splitAsStream)
                .mapToDouble(piece -> Typeface.BOLD.width(piece, FONT_PT))
                .max()
                .orElse(0);
    }
}
