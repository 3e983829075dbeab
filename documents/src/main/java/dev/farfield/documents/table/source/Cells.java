package dev.farfield.documents.table.source;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Cleans the text of cells, and tells numbers from words. */
public final class Cells {
    private static final Pattern COLOUR_CODE = Pattern.compile("\u001B\\[[0-9;]{0,20}m");
    private static final Pattern INVISIBLE =
            Pattern.compile("[\u0000\u00AD\u200B\u200E\u200F\u2060\uFEFF\uFFFE\uFFFF\\p{Cs}]");
    private static final Pattern BREAK = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+|\\p{Zs}");
    private static final Pattern MARKUP = Pattern.compile("</?(?:sup|sub|b|i|em|strong|u)>|\\*\\*|[`$^{}\\\\]");
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}−]");
    private static final Pattern NUMERIC = Pattern.compile(
            "(?:[<>≤≥~±+-]|\\+/-)? ?[.,]?\\d(?:[\\d.,:/ ±+~()*-]|e[+-]?\\d|to ){0,60}+(?:%|[kmg]?hz|db[a-z]?|[mk]?w|[cm]?m|dbuv/m|[va]/m|m?w/c?m2)?");
    /** Folded, a footnote's raised digit would become part of the number before it. */
    private static final Pattern FOOTNOTE = Pattern.compile("(?<=\\d)(?:[¹²³⁴⁵]|<sup>\\(?\\d\\)?</sup>)");

    private static final int LONGEST_NUMBER = 80;

    private Cells() {}

    /** One trimmed line of text, as a name is stored. */
    public static String clean(String cell) {
        if (isAscii(cell)) {
            return cell.strip();
        }

        return Normalizer.normalize(BREAK.matcher(visible(cell)).replaceAll(" "), Normalizer.Form.NFC)
                .strip();
    }

    /** Without a terminal's colour codes and the characters that take no room. */
    public static String visible(String text) {
        return INVISIBLE.matcher(COLOUR_CODE.matcher(text).replaceAll("")).replaceAll("");
    }

    /** The text for matching: lower case, without markup, with one form of each digit, dash and bracket. */
    public static String fold(String cell) {
        if (isPlainNumber(cell)) {
            return cell;
        }
        TimeLimit.check();
        String lower = cell.toLowerCase(Locale.ROOT);
        if (isAscii(lower) && !hasAny(lower, "<*`$^{}\\")) {
            return lower.strip();
        }
        String text = FOOTNOTE.matcher(lower).replaceAll("");
        if (!isAscii(text)) {
            text = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            text = withHyphens(text)
                    .replace('μ', 'u')
                    .replace('∼', '~')
                    .replace('⁄', '/')
                    .replace('∕', '/');
        }
        return MARKUP.matcher(text.replace("<br>", " ")).replaceAll("").strip();
    }

    /** With a hyphen for every kind of dash. */
    public static String withHyphens(String text) {
        return DASH.matcher(text).replaceAll("-");
    }

    /** Whether the cell looks like a number or a range, with or without a unit. */
    public static boolean isNumeric(String cell) {
        if (cell.isEmpty()
                || cell.length() > LONGEST_NUMBER
                || (cell.charAt(0) <= 'z' && Character.isLetter(cell.charAt(0)))) {
            return false;
        }
        return isPlainNumber(cell)
                || isWholeRange(cell)
                || NUMERIC.matcher(fold(cell)).matches();
    }

    /** Two whole numbers with a hyphen between them, as nearly every band of a large table is written. */
    public static boolean isWholeRange(String cell) {
        int hyphen = cell.indexOf('-');
        return hyphen > 0
                && hyphen < cell.length() - 1
                && cell.length() < 14
                && areDigits(cell, 0, hyphen)
                && areDigits(cell, hyphen + 1, cell.length());
    }

    private static boolean areDigits(String text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    /** How many of the cells look like numbers, counting no further than the given number. */
    public static int countNumeric(List<String> cells, int enough) {
        int count = 0;
        for (int i = 0; i < cells.size() && count < enough; i++) {
            count += isNumeric(cells.get(i)) ? 1 : 0;
        }
        return count;
    }

    /** Digits with at most one point inside and a minus before: nearly every cell of a large table. */
    public static boolean isPlainNumber(String cell) {
        int start = cell.startsWith("-") ? 1 : 0;
        int point = cell.indexOf('.');
        if (cell.length() == start || cell.length() > 40 || point == start || point == cell.length() - 1) {
            return false;
        }
        return point < 0
                ? areDigits(cell, start, cell.length())
                : areDigits(cell, start, point) && areDigits(cell, point + 1, cell.length());
    }

    /** The start of a text, in quotes, for a message. */
    public static String quote(String text) {
        return "\"" + shorten(text, 60) + "\"";
    }

    public static String shorten(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(length - 2)) ? length - 2 : length - 1) + "…";
    }

    private static boolean hasAny(String text, String characters) {
        for (int i = 0; i < characters.length(); i++) {
            if (text.indexOf(characters.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }
}
