package dev.farfield.documents.table.source;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Mends a figure with a space beside its point, as in "6. 5 dBi". That may also be item 6 of a list, so it is joined only
 * where that gives the higher exposure, or where no figure would start as its second half does.
 */
final class BrokenFigures {
    private static final Pattern BROKEN = Pattern.compile(
            "(?<![\\w.,])(\\d{1,4})( \\. ?|\\. )(\\d{1,3})(?= ?(dB[imdW]?|m?W|[cm]?m)\\b)", Pattern.CASE_INSENSITIVE);

    private BrokenFigures() {}

    static String mend(String text) {
        return BROKEN.matcher(text).replaceAll(figure -> joins(figure) ? "$1.$3" : "$0");
    }

    private static boolean joins(MatchResult figure) {
        String whole = figure.group(1);
        String rest = figure.group(3);
        if (whole.equals("0") || rest.startsWith("0") || figure.group(2).startsWith(" ")) {
            return true;
        }
        boolean larger = Double.parseDouble(whole + "." + rest) > Integer.parseInt(rest);
        boolean length = figure.group(4).toLowerCase(Locale.ROOT).matches("[cm]?m");
        // "1. 20 cm is kept" is a list's first item.
        return length ? !larger && rest.length() == 1 : larger;
    }
}
