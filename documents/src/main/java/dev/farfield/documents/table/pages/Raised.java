package dev.farfield.documents.table.pages;

import java.util.regex.Pattern;

/** What becomes of raised text: a unit's square and a power of ten stay, and the mark of a footnote goes. */
final class Raised {
    private static final Pattern TIMES_TEN = Pattern.compile("[x×*·] ?10$");

    private Raised() {}

    static String after(CharSequence before, String raised) {
        String end = before.subSequence(Math.max(0, before.length() - 6), before.length())
                .toString()
                .stripTrailing();
        if (raised.matches("-?2\\)?") && end.matches("(?i).*(?<![a-bd-z])m")) {
            return raised.replace('2', '²');
        }
        if (TIMES_TEN.matcher(end).find()) {
            return raised.matches("[\\p{Pd}−].*") ? raised : "e" + raised;
        }
        // Brackets and units are sometimes raised with the square beside them.
        return raised.matches("[)\\]）]+|.*\\p{L}{3}.*") && !raised.matches("(?i)\\W*note.*") ? raised : "";
    }

    /** The characters of the Symbol font, which files often give as private codes. Others of those are pictures. */
    static String symbol(String text, boolean symbolFont) {
        char first = text.isEmpty() ? ' ' : text.charAt(0);
        if (text.length() != 1 || first < 0xF000 || first > 0xF0FF) {
            return text;
        }
        char code = (char) (first - 0xF000);
        int known = "±mp£³´*~å".indexOf(code);
        return !symbolFont
                ? " "
                : known >= 0 ? "±µπ≤≥×*~Σ".substring(known, known + 1) : code < '@' ? String.valueOf(code) : " ";
    }
}
