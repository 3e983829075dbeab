package dev.farfield.documents.report.layout;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the characters of a document that its fonts cannot print. */
final class Glyphs {

    /** What the PDF prints in place of such a character. */
    static final String STAND_IN = "□";

    private static final int MOST_NAMED = 12;
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n]]");
    private static final Pattern ODD_SPACE = Pattern.compile("[\\t\\p{Zl}\\p{Zp}\\u3000]");

    private Glyphs() {}

    /** Returns the text with accents composed and without the control characters that a document cannot hold. */
    static String printable(String text) {
        String spaced = ODD_SPACE.matcher(text).replaceAll(" ");
        return Normalizer.normalize(INVISIBLE.matcher(spaced).replaceAll(""), Normalizer.Form.NFC);
    }

    static @Nullable ExtraFont extraFontFor(Document document) {
        return beyondBundledFont(document).findAny().isEmpty()
                ? null
                : document.letterhead().extraFont().get().orElse(null);
    }

    private static IntStream beyondBundledFont(Document document) {
        return document.texts()
                .map(Glyphs::printable)
                .flatMapToInt(String::codePoints)
                .filter(c -> !Character.isWhitespace(c) && !Typeface.REGULAR.has(c))
                .distinct();
    }

    static List<String> warnings(Document document) {
        ExtraFont extra = extraFontFor(document);
        int[] missing = beyondBundledFont(document)
                .filter(c -> extra == null || !extra.has(c))
                .toArray();
        if (missing.length == 0) {
            return List.of();
        }
        String named = IntStream.of(missing)
                .limit(MOST_NAMED)
                .mapToObj(c -> String.format(Locale.ROOT, "%s (U+%04X)", Character.toString(c), c))
                .collect(Collectors.joining(", "));
        String more = missing.length > MOST_NAMED ? " and " + (missing.length - MOST_NAMED) + " more" : "";
        return List.of("No report font has " + named + more + ". The PDF prints " + STAND_IN
                + " instead, until a font that has them is added.");
    }
}
