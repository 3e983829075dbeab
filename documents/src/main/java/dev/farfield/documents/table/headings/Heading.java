package dev.farfield.documents.table.headings;

import dev.farfield.documents.table.source.Cells;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The text of a heading, taken apart. */
public final class Heading {
    private static final int LONGEST = 200;
    private static final Pattern BRACKET = Pattern.compile("[(\\[【]([^()\\[\\]【】]*)[)\\]】]");
    private static final Pattern CAMEL = Pattern.compile("(?<=[a-z]{2})(?=[A-Z])|(?<=[a-z]{3})(?=dB)");
    private static final Pattern COMPOUND =
            Pattern.compile("(?<![a-z])(?:[mu]?w ?[/_] ?c?m(?: ?2)?|db ?uv ?[/_] ?m|[va] ?/ ?m)(?![a-z])");
    private static final Pattern SQUARED = Pattern.compile("(?<=m) ?(?:<sup>2</sup>|²)");
    private static final Pattern TOKEN = Pattern.compile("[a-z]+|%");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}±%]+");
    private static final Pattern AFTER_NUMBER = Pattern.compile("\\d ?$");
    private static final Pattern CHAIN = Pattern.compile(
            "\\b(?:ant|antenna|chain|port|tx|core|path) ?(\\d{1,3}|(?<= )[a-d])\\b(?! (?:\\d|ghz|g\\b))");

    private final String text;
    private final String words;
    private final Unit unit;

    /** Every row asks the same questions of its headings. */
    private final Map<Pattern, Boolean> answers = new HashMap<>();

    public Heading(String text, String words, Unit unit) {
        this.text = text;
        this.words = words;
        this.unit = unit;
    }

    public static Heading of(String text) {
        String start =
                SQUARED.matcher(Cells.shorten(text, LONGEST)).replaceAll("²").replace("² )", "²)");
        String folded = Cells.fold(
                start.contains(" ") || start.contains("(")
                        ? start
                        : CAMEL.matcher(start).replaceAll(" "));
        for (MatchResult bracket : BRACKET.matcher(folded).results().toList()) {
            Unit unit = Unit.spelt(bracket.group(1));
            if (unit != Unit.NONE) {
                return without(start, folded, bracket, unit);
            }
        }
        Matcher compound = COMPOUND.matcher(folded);
        if (compound.find()) {
            return without(start, folded, compound, Unit.spelt(compound.group()));
        }
        for (MatchResult token : TOKEN.matcher(folded).results().toList()) {
            Unit unit = token.group().equals("in") ? Unit.NONE : Unit.spelt(token.group());
            // In "at 20 cm" and "2.4 GHz" the unit belongs to the number.
            boolean ofNumber = !unit.logarithmic()
                    && unit != Unit.MW
                    && unit != Unit.PERCENT
                    && AFTER_NUMBER.matcher(folded.substring(0, token.start())).find();
            if (unit != Unit.NONE && !ofNumber) {
                return without(start, folded, token, unit);
            }
        }
        return new Heading(start, words(folded), Unit.NONE);
    }

    /** The same words in a unit that stands elsewhere. */
    public Heading in(Unit other) {
        return new Heading(text, words, other);
    }

    public String text() {
        return text;
    }

    /** The text folded, without the unit, and with single spaces for punctuation. */
    public String words() {
        return words;
    }

    public Unit unit() {
        return unit;
    }

    public boolean has(Pattern pattern) {
        return answers.computeIfAbsent(pattern, asked -> asked.matcher(words).find());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Heading that && text.equals(that.text) && words.equals(that.words) && unit == that.unit;
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }

    /** The chain or antenna that it names, such as "1" or "b"; empty if none. */
    public String chain() {
        Matcher chain = CHAIN.matcher(words);
        return chain.find() && !has(Vocabulary.TOTAL) && !text.matches(".*\\d ?\\+ ?\\w.*") ? chain.group(1) : "";
    }

    private static Heading without(String text, String folded, MatchResult unitText, Unit unit) {
        return new Heading(
                text, words(folded.substring(0, unitText.start()) + " " + folded.substring(unitText.end())), unit);
    }

    private static String words(String folded) {
        return PUNCTUATION
                .matcher(folded.replace("e.i.r.p", "eirp").replace("e.r.p", "erp"))
                .replaceAll(" ")
                .strip();
    }
}
