package dev.farfield.documents.table.figures;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.bands.BandCatalogue;
import dev.farfield.core.quantity.Band;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.source.Cells;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads frequencies: one, a range with any dash or tilde, or a list, with or without channel numbers beside them. */
public final class Frequencies {
    private static final String NUMBER = "\\d{1,12}(?:[.,]\\d{1,30}){0,2}(?:e[+-]?\\d{1,2})?";
    private static final Pattern PART = Pattern.compile("(" + NUMBER + ") ?([kmg]?hz)?");
    private static final Pattern BETWEEN = Pattern.compile("(?:[ ()\\[\\]/,;:&@~-]|to|and|bis|à|\\.\\.\\.?)*+");
    private static final Pattern DASH = Pattern.compile(" ?(?:-{1,2}|~|to) ?");
    private static final Pattern CHANNEL = Pattern.compile(
            "\\b(?:ch(?:annel)?|band|b|n)\\.? ?\\d{1,6}\\b(?! ?[kmg]hz)|\\b(?:low|mid|middle|high)(?:est)?\\b");
    private static final Pattern RANGE_IN_NAME = Pattern.compile(
            "(?<![\\w.])(\\d{1,6}(?:\\.\\d{1,4})?) ?(?:[mg]hz)? ?[-~] ?(\\d{1,6}(?:\\.\\d{1,4})?) ?([mg]hz)");
    private static final Pattern SINGLE_IN_NAME = Pattern.compile("(?<![\\w.])(\\d{1,6}(?:\\.\\d{1,4})?) ?([mg]hz)");

    /** Below this, a lone figure in a name is more likely a channel's width. */
    private static final double WIDEST_CHANNEL_MHZ = 320;

    private Frequencies() {}

    /** Whether the text has the form of a frequency, whatever its value. */
    public static boolean looksLikeOne(String text) {
        return Cells.isWholeRange(text) || isFigures(plain(text));
    }

    private static boolean isFigures(String plain) {
        return PART.matcher(plain).find()
                && BETWEEN.matcher(PART.matcher(plain).replaceAll("")).matches();
    }

    public static Band read(TableCell cell, Decimals decimals) {
        return cell.build(() -> {
            Unit unit = cell.column().unit();
            if (unit != Unit.NONE && Cells.isWholeRange(cell.text())) {
                String[] ends = cell.text().split("-", 2);
                return Band.ofMegahertz(
                        unit.toBase(Double.parseDouble(ends[0])), unit.toBase(Double.parseDouble(ends[1])));
            }
            String plain = plain(cell.text());
            boolean figures = isFigures(plain);
            if (!figures && !BandCatalogue.standard().candidates(cell.text()).isEmpty()) {
                return BandCatalogue.standard().get(cell.text()).band();
            }
            if (!figures || plain.startsWith("-") || plain.endsWith("-")) {
                throw new InvalidInputException(
                        "", Cells.quote(cell.text()) + " is not a frequency above 0 or a range, such as 2402-2480");
            }
            List<MatchResult> parts = PART.matcher(plain).results().toList();
            double[] megahertz = new double[parts.size()];
            // From the right, since in "2.4-2.5 GHz" the last unit serves both.
            for (int i = parts.size() - 1; i >= 0; i--) {
                unit = parts.get(i).group(2) == null
                        ? unit
                        : Unit.spelt(parts.get(i).group(2));
                if (unit == Unit.NONE) {
                    throw new InvalidInputException("", Cells.quote(cell.text()) + " has no unit: add kHz, MHz or GHz");
                }
                megahertz[i] =
                        unit.toBase(decimals.parse(parts.get(i).group(1), unit).doubleValue());
            }
            if (parts.size() == 2
                    && DASH.matcher(plain.substring(
                                    parts.getFirst().end(), parts.getLast().start()))
                            .matches()) {
                return Band.ofMegahertz(megahertz[0], megahertz[1]);
            }
            Arrays.sort(megahertz);
            double highest = megahertz[megahertz.length - 1];
            // In "6 (2437)" and "6/2437" the small whole number is the channel.
            boolean channel = parts.size() == 2
                    && megahertz[0] < 256
                    && megahertz[0] % 1 == 0
                    && highest > 8 * megahertz[0]
                    && highest > 800
                    && parts.stream().anyMatch(part -> part.group(2) == null);
            return Band.ofMegahertz(channel ? highest : megahertz[0], highest);
        });
    }

    /** A range with its unit inside a name, as in "WiFi 5.25-5.35GHz 802.11a". */
    public static Optional<Band> rangeIn(String name) {
        return RANGE_IN_NAME
                .matcher(Cells.fold(name))
                .results()
                .flatMap(range -> band(range.group(1), range.group(2), range.group(3)).stream())
                .findFirst();
    }

    public static Optional<Band> singleIn(String name) {
        return SINGLE_IN_NAME
                .matcher(Cells.fold(name))
                .results()
                .flatMap(single -> band(single.group(1), single.group(1), single.group(2)).stream())
                .findFirst();
    }

    public static Band spanning(Band one, Band other) {
        return Band.ofMegahertz(Math.min(one.fromMHz(), other.fromMHz()), Math.max(one.toMHz(), other.toMHz()));
    }

    private static Optional<Band> band(String from, String to, String unit) {
        double low = Unit.spelt(unit).toBase(Double.parseDouble(from));
        double high = Unit.spelt(unit).toBase(Double.parseDouble(to));
        return low > WIDEST_CHANNEL_MHZ && low <= high && high < 2 * low && high < 1e6
                ? Optional.of(Band.ofMegahertz(low, high))
                : Optional.empty();
    }

    private static String plain(String text) {
        return FigureParser.withoutSpacedThousands(
                        CHANNEL.matcher(Cells.fold(Cells.shorten(text, 200))).replaceAll(""))
                .strip();
    }

    /** Whether two bands meet, or all but meet, as a channel at a band's edge and its nominal range do. */
    public static boolean near(Band one, Band other) {
        return one.fromMHz() <= 1.005 * other.toMHz() && other.fromMHz() <= 1.005 * one.toMHz();
    }
}
