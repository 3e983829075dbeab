package dev.farfield.web.device;

import dev.farfield.core.Numbers;
import dev.farfield.core.evaluation.Verdict;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Sizes the grid's result columns to their longest figures. A browser could only do that by laying out every row, and it
 * is much quicker when it skips those that are out of sight.
 */
final class ResultWidths {
    private static final double BOLD = 1.1;
    private static final double SMALL = 0.9;
    private static final double VERDICT_ICON = 1.8;
    private static final double GAP = 1.3;
    /** A name or a unit that is longer than this is cut short. A figure never is. */
    private static final double LONGEST_WORDS = 11;

    /** What an antenna's name keeps beside its gain where the markets need the room. */
    private static final double TIGHT_NAME = 8;

    private ResultWidths() {}

    /** Custom properties for device.css, in widths of a digit. */
    static String of(List<GridRow> rows, int markets) {
        StringBuilder style =
                new StringBuilder("--tune-up:%sch;--gain:%sch;--tight-gain:%sch;--eirp:%sch;--density:%sch;--markets:"
                        .formatted(
                                widest(rows, row -> width(row.tuneUp())),
                                widest(rows, row -> width(row.gain()) + beside(row.governing())),
                                widest(rows, row -> width(row.gain()) + Math.min(TIGHT_NAME, beside(row.governing()))),
                                widest(rows, row -> width(row.eirp())),
                                widest(rows, row -> width(row.density()))));
        for (int i = 0; i < markets; i++) {
            int market = i;
            style.append(" minmax(max(4.6rem,%sch + var(--limits)*%sch + var(--padding)),8fr)"
                    .formatted(
                            widest(rows, row -> percent(row.markets().get(market))),
                            widest(rows, row -> beside(row.markets().get(market).limit()))));
        }
        return style.toString();
    }

    private static double percent(MarketColumn.ResultCell cell) {
        return width(cell.percent()) * (cell.worst() ? BOLD : 1) + (cell.verdict() == Verdict.PASS ? 0 : VERDICT_ICON);
    }

    private static double beside(String words) {
        return words.isEmpty() ? 0 : Math.min(LONGEST_WORDS, SMALL * width(words)) + GAP;
    }

    private static String widest(List<GridRow> rows, ToDoubleFunction<GridRow> width) {
        return Numbers.up(rows.stream().mapToDouble(width).max().orElse(0), 1);
    }

    private static double width(String text) {
        double digits = 0;
        for (int i = 0; i < text.length(); i++) {
            char each = text.charAt(i);
            boolean narrow = each == '.' || each == ',' || each == '/' || Character.isSpaceChar(each);
            boolean wide = each == '%' || each == 'm' || each == 'w' || each > 'z' || Character.isUpperCase(each);
            digits += narrow ? 0.5 : wide ? 1.5 : 1;
        }
        return digits;
    }
}
