package dev.farfield.documents.table.pages;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Spells a typeset word as it was typed. Fonts join letters such as "ff" and "ti", and a PDF may not say which they were. */
final class Spelling {
    /** Joined Latin letters, and the radicals that stand in for the Chinese characters which look the same. */
    private static final Pattern TYPESET = Pattern.compile("[\uFB00-\uFB06\u2F00-\u2FD5]");

    /** Calibri's joined letters come out as the characters that have their numbers in the font. */
    private static final Map<String, String> CALIBRI = Map.of("Ɵ", "ti", "Ʃ", "tt", "ƞ", "tf", "ƫ", "tti", "Ō", "ft");

    private static final Pattern IN_CALIBRI = Pattern.compile("(?<=[a-zA-Z])[ƟƩƞƫ]|[ƟƩƞƫ](?=[a-z])|(?<=[a-z])Ō");
    private static final Pattern INTERRUPTED = Pattern.compile("\\p{L}[^a-z]\\p{Ll}");

    /** The words that a reading turns on, whatever stands in place of their joined letters. */
    private static final List<Word> NEEDED = Stream.of(
                    "separa(ti)on",
                    "direc(ti)onal",
                    "re(fl)ec(ti)on",
                    "correc(ti)on",
                    "exemp(ti)on",
                    "modula(ti)on",
                    "opera(ti)(?=ng|on)",
                    "a(tt)enua(ti)on",
                    "e(ff)ec(ti)ve",
                    "transmi(tt)er",
                    "speci(fi)c",
                    "frac(ti)on",
                    "occupa(ti)onal",
                    "cen(ti)met",
                    "o(ff)set")
            .map(Word::of)
            .toList();

    private record Word(Pattern printed, String rest) {
        static Word of(String marked) {
            return new Word(
                    Pattern.compile("(?<=(?i:" + marked.charAt(0) + "))"
                            + marked.substring(1).replaceAll("\\((\\w+)\\)", "(?:$1|[^a-z])")),
                    marked.substring(1).replaceAll("\\(\\?.*|[()]", ""));
        }
    }

    private Spelling() {}

    static String of(String word) {
        String text = word;
        if (word.chars().anyMatch(letter -> letter > 0xFF)) {
            text = TYPESET.matcher(text.replace('\u2010', '-').replace('\u2011', '-'))
                    .replaceAll(letter -> Normalizer.normalize(letter.group(), Normalizer.Form.NFKC));
            text = IN_CALIBRI.matcher(text).replaceAll(letter -> CALIBRI.get(letter.group()));
        }
        if (text.length() > 4 && INTERRUPTED.matcher(text).find()) {
            for (Word needed : NEEDED) {
                text = needed.printed().matcher(text).replaceAll(needed.rest());
            }
        }
        return text;
    }
}
