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

    private static final double SLACK_PT = 1;

    /** The part of the page that words may need before the table is set smaller. */
    private static final double CROWDED = 0.9;

    /** A longer word than this may break, so that one absurd figure cannot squeeze out the other columns. */
    private static final double LONGEST_WORD_PT = 56;

    private final Table table;
    private final double width;
    private final boolean dense;

    /** Takes the table's width in points. */
    ColumnWidths(Table table, double width) {
        this.width = width;
        this.table = table;
        dense = IntStream.range(0, table.columns().size())
                        .mapToDouble(i -> least(table, i, false))
                        .sum()
                > CROWDED * width;
    }

    /** Whether the table is set in 7 points with less padding, not in 8. */
    boolean dense() {
        return dense;
    }

    /** Returns each column's part of the width, from 0 to 1. */
    List<Double> shares() {
        List<Table.Column> columns = table.columns();
        double[] widths = new double[columns.size()];
        double[] wanted = new double[columns.size()];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = least(table, i, dense);
            wanted[i] = padding(columns, i, dense) + widest(table, i, "\n", dense) - widths[i];
        }
        double spare = Math.max(0, width - Arrays.stream(widths).sum());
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
        return Arrays.stream(widths).mapToObj(each -> each / whole).toList();
    }

    private static double least(Table table, int column, boolean dense) {
        return padding(table.columns(), column, dense)
                + Math.min(widest(table, column, "[ \n]", dense), LONGEST_WORD_PT);
    }

    /** Returns a cell's left and right padding together, as report.css sets them. */
    private static double padding(List<Table.Column> columns, int index, boolean dense) {
        return SLACK_PT + (dense ? 4 : 7) + (afterNumber(columns, index) ? 4 : 0);
    }

    static boolean afterNumber(List<Table.Column> columns, int index) {
        return index > 0
                && columns.get(index - 1).numeric()
                && !columns.get(index).numeric();
    }

    /** Measures in bold, which is the wider and may be any row's. */
    private static double widest(Table table, int column, String separator, boolean dense) {
        Pattern pieces = Pattern.compile(separator);
        return Stream.concat(
                        Stream.of(table.columns().get(column).heading()),
                        table.rows().stream().map(row -> row.cells().get(column).text()))
                .flatMap(pieces::splitAsStream)
                .mapToDouble(piece -> Typeface.BOLD.width(piece, dense ? 7 : 8))
                .max()
                .orElse(0);
    }
}
