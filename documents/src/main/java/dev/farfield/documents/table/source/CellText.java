package dev.farfield.documents.table.source;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gathers a workbook cell's text from its runs, leaving out phonetic guides. */
final class CellText {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final StringBuilder text = new StringBuilder();
    private boolean inText;
    private boolean inGuide;

    void start(String element) {
        inGuide |= element.equals("rPh");
        inText = element.equals("t") || element.equals("v");
    }

    void end(String element) {
        inGuide &= !element.equals("rPh");
        inText = false;
    }

    void append(String more) {
        if (inText && !inGuide && text.append(more).length() > Limits.CELL_LENGTH) {
            throw Limits.exceeded(Limits.CELL_LENGTH, "characters in a cell");
        }
    }

    String take() {
        String taken = text.toString();
        text.setLength(0);
        if (!taken.contains("_x")) {
            return taken;
        }
        return ESCAPE.matcher(taken)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
