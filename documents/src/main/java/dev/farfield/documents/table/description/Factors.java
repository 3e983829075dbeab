package dev.farfield.documents.table.description;

import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.source.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the tolerance, array gain, duty and reflection that a sentence gives. */
final class Factors {
    private static final String NUMBER = "\\d{1,3}(?:[.,]\\d{1,4})?";

    /** A figure in dB but for one below nominal, or the upper half of "+2/-1 dB". */
    private static final Pattern DECIBELS = Pattern.compile(
            "(?<![\\w.,])(?<!(?<![a-z+]|\\+/)-)(" + NUMBER + ") ?(?:/ ?- ?" + NUMBER + " ?)?db\\b(?! ?\\(i|/)");

    /** A figure in dB belongs to the nearest of these. The last group holds what is no input. */
    private static final Pattern QUANTITY = Pattern.compile(
            "(toleran|tune.?up|\\bvar(?:y|ies|iation))|(beam.?forming|array)(?: gain)?"
                    + "|(?:antenna|gain|loss|attenuat|reduc|back.?off|margin|duty|width|\\bbw\\b|limit|correct|factor|flatness)");

    private static final Pattern DOUBT = Pattern.compile("(?<!not )includ|\\bvar(?:y|ies|iation)");

    /** More than this is a power with its unit misprinted, or no input. */
    private static final double MOST_DECIBELS = 13;

    private static final Pattern DUTY = Pattern.compile("duty (?:cycle|factor)[^\\d±]{0,25}(" + NUMBER + ") ?%");

    /** A reflection raises the field 1.6 times and so the density 2.56 times; a total one, 4 times. */
    private static final Pattern PARTIAL_REFLECTION =
            Pattern.compile("(?<![\\d.])(?:2[.,]56|(?<=factor\\D{0,20})1[.,]6)(?!\\d| ?(?:w|m|db|[kg]hz))");

    private static final Pattern TOTAL_REFLECTION = Pattern.compile(
            "(?:reflection[^\\d]{0,30}|factor of )4\\b(?![.,]\\d)|(?:100 ?%|total|full) (?:\\w+ )?reflection");

    private Factors() {}

    /** Takes a folded sentence, and the end of the line before it, which may be its label. */
    static List<TableCell> in(String text, String lineBefore, Place place) {
        List<TableCell> cells = new ArrayList<>();
        String labelled = lineBefore.matches(".*(toleran\\w*:?|:)") ? lineBefore + " " + text : text;
        DECIBELS.matcher(labelled)
                .region(labelled.length() - text.length(), labelled.length())
                .results()
                .limit(10)
                .filter(figure -> Double.parseDouble(figure.group(1).replace(',', '.')) <= MOST_DECIBELS)
                .forEach(figure -> meaning(labelled, figure)
                        .ifPresent(meaning -> cells.add(cell(
                                meaning == Meaning.TOLERANCE ? "Tolerance" : "Array gain",
                                meaning,
                                Unit.DB,
                                figure.group(1),
                                place))));
        DUTY.matcher(text)
                .results()
                .limit(5)
                .forEach(duty -> cells.add(cell("Duty", Meaning.DUTY, Unit.PERCENT, duty.group(1), place)));
        if (text.contains("reflection")) {
            if (PARTIAL_REFLECTION.matcher(text).find()) {
                cells.add(cell("Reflection factor", Meaning.REFLECTION, Unit.NONE, "2.56", place));
            }
            if (TOTAL_REFLECTION.matcher(text).find()) {
                cells.add(cell("Reflection factor", Meaning.REFLECTION, Unit.NONE, "4", place));
            }
        }
        return cells;
    }

    /** Whether a tolerance that the sentence gives may be in the powers already, or be no tune-up tolerance at all. */
    static boolean mayNotApply(String text) {
        return DOUBT.matcher(text).find();
    }

    /** By the words right after the figure, as in "a 2 dB tolerance", or else by the last before it. */
    private static Optional<Meaning> meaning(String text, MatchResult figure) {
        String rest = text.substring(figure.end()).replaceFirst("^ (of )?(power |production |manufacturing )?", "");
        Matcher after = QUANTITY.matcher(rest);
        String start = text.substring(0, figure.start());
        if (start.matches(".*toleran\\D{0,40}")) {
            return Optional.of(Meaning.TOLERANCE);
        }
        Optional<MatchResult> before = QUANTITY.matcher(start).results().reduce((first, next) -> next);
        // In "Tolerance: 1 dB Cable loss: 3 dB" the words after the figure are the next one's label.
        boolean follows = after.lookingAt() && !rest.matches("[a-z ()-]{1,30}[:=].*");
        return (follows ? Optional.of(after.toMatchResult()) : before)
                .map(words -> words.group(1) != null
                        ? Meaning.TOLERANCE
                        : words.group(2) != null ? Meaning.ARRAY_GAIN : null);
    }

    private static TableCell cell(String label, Meaning meaning, Unit unit, String number, Place place) {
        return TableCell.stated(label, meaning, unit, (number.replace(',', '.') + " " + unit.label()).strip(), place);
    }
}
