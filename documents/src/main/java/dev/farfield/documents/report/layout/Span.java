package dev.farfield.documents.report.layout;

import java.util.List;
import java.util.regex.Pattern;

/** A stretch of text, on the line or raised as an exponent. A line feed is a span of its own. */
public record Span(String text, boolean raised) {

    /** Unicode's shift out and shift in. Inputs hold no control characters, so users' text is never raised. */
    private static final String UP = "\016";

    private static final String DOWN = "\017";
    private static final Pattern EXPONENT = Pattern.compile("\\^(?:\\(([^)]*)\\)|(\\d+(?:\\.\\d+)?|x))");
    private static final Pattern PIECE =
            Pattern.compile("\n|" + UP + "([^" + DOWN + "]*)" + DOWN + "|[^\n" + UP + "]+");

    /** Marks what follows each caret of a formula as an exponent. */
    public static String typeset(String formula) {
        return EXPONENT.matcher(formula).replaceAll(UP + "$1$2" + DOWN);
    }

    static List<Span> of(String text) {
        return PIECE.matcher(text)
                .results()
                .map(piece -> new Span(
                        Glyphs.printable(piece.group(1) == null ? piece.group() : piece.group(1)),
                        piece.group(1) != null))
                .toList();
    }

    boolean lineBreak() {
        return text.equals("\n");
    }
}
