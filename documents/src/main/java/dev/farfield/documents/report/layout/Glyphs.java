package dev.farfield.documents.report.layout;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The further fonts that a document needs, and the characters that none of them has. */
final class Glyphs {

    private static final int MOST_NAMED = 12;
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\uFE00-\\uFE0F\\uFFFE\\uFFFF&&[^\\n]]");
    private static final Pattern ODD_SPACE = Pattern.compile("[\\t\\p{Zl}\\p{Zp}\\u3000]");

    private final Map<ExtraFont, Set<Integer>> fonts = new LinkedHashMap<>();
    private final Set<Integer> missing;

    private Glyphs(Document document) {
        missing = document.texts()
                .map(Glyphs::printable)
                .flatMapToInt(String::codePoints)
                .filter(c -> c != '\n' && !Typeface.REGULAR.has(c))
                .boxed()
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (Supplier<Optional<ExtraFont>> font : List.of(document.letterhead().extraFont(), FallbackFonts.PACKAGED)) {
            if (!missing.isEmpty()) {
                font.get().ifPresent(this::use);
            }
        }
        for (int c : List.copyOf(missing)) {
            if (missing.contains(c)) {
                FallbackFonts.installed(c).ifPresent(this::use);
            }
        }
    }

    static Glyphs of(Document document) {
        return new Glyphs(document);
    }

    private void use(ExtraFont font) {
        Set<Integer> covered = missing.stream().filter(font::has).collect(Collectors.toSet());
        if (!covered.isEmpty()) {
            fonts.put(font, covered);
            missing.removeAll(covered);
        }
    }

    /** Returns the text with accents composed and without the control characters that a document cannot hold. */
    static String printable(String text) {
        String spaced = ODD_SPACE.matcher(text).replaceAll(" ");
        return Normalizer.normalize(INVISIBLE.matcher(spaced).replaceAll(""), Normalizer.Form.NFC);
    }

    /** Returns each font, in order of preference, with the characters that are taken from it. */
    Map<ExtraFont, Set<Integer>> fonts() {
        return fonts;
    }

    /** Returns the text with a code point in place of each character that no font has. */
    String spelledOut(String text) {
        return missing.isEmpty()
                ? text
                : text.codePoints()
                        .mapToObj(c -> missing.contains(c) ? "[" + codePoint(c) + "]" : Character.toString(c))
                        .collect(Collectors.joining());
    }

    List<String> warnings() {
        if (missing.isEmpty()) {
            return List.of();
        }
        String named = missing.stream()
                .limit(MOST_NAMED)
                .map(c -> Character.toString(c) + " (" + codePoint(c) + ")")
                .collect(Collectors.joining(", "));
        String more = missing.size() > MOST_NAMED ? " and " + (missing.size() - MOST_NAMED) + " more" : "";
        return List.of("No report font has " + named + more + ". The PDF prints their code points instead.");
    }

    private static String codePoint(int c) {
        return String.format(Locale.ROOT, "U+%04X", c);
    }
}
