package dev.farfield.documents.table.headings;

import dev.farfield.core.device.Environment;
import dev.farfield.documents.table.source.Ticks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises rule sets and exposure environments in the words that reports use for them. */
public final class MarketWords {
    private static final Pattern FCC = Vocabulary.any("\\bfcc\\b", "1 1310", "2 109[13]", "47 ?cfr");
    private static final Pattern ISED = Vocabulary.any("\\b(ised|ic|canada)\\b", "\\brss", "safety code");
    private static final Pattern ISSUE = Pattern.compile("issue ?([456])\\b");
    private static final Pattern EU = Vocabulary.any("\\b(eu|ce)\\b", "\\ben (iec )?62(311|479)", "1999 519");
    private static final Pattern GENERAL = Vocabulary.any(
            "general", "uncontrolled", "public", "\\b(un|no[nt]?) (an? )?(occupational|controlled|worker)");
    private static final Pattern OCCUPATIONAL = Vocabulary.any("occupational", "\\bcontrolled", "worker");

    /** Only a clause or a standard's number counts in a document: "FCC" alone is in every lab's accreditation. */
    private static final Map<String, Pattern> CITED = new TreeMap<>(Map.of(
            "fcc", Pattern.compile("(?<![\\d.])(1\\.13(10|07)|2\\.109[13])|oet.{0,20}65|447498"),
            "eu", Pattern.compile("\\ben ?(iec ?)?(62311|62479|5066[345]|50385|50566)|1999/519|2013/35"),
            "icnirp-1998", Pattern.compile("icnirp[^.]{0,30}1998|2772\\.1"),
            "icnirp-2020", Pattern.compile("icnirp[^.]{0,30}2020|rps s-1"),
            "japan", Pattern.compile("radio.radiation protection guidelines|japan \\(mic")));

    private static final Pattern CANADA = Pattern.compile("rss.?102(?:\\W{0,3}issue\\W?([456]))?");

    private MarketWords() {}

    /** The rule sets whose clauses a folded text cites. Canada with no issue number is "ised". */
    public static Stream<String> cited(String text) {
        return Stream.concat(
                CITED.entrySet().stream()
                        .filter(each -> each.getValue().matcher(text).find())
                        .map(Map.Entry::getKey),
                CANADA.matcher(text)
                        .results()
                        .map(found -> found.group(1) == null ? "ised" : "ised-" + found.group(1)));
    }

    /** The ids of the rule sets that a text names. Canada with no issue number is today's issue. */
    public static List<String> in(String text) {
        Heading heading = Heading.of(text);
        List<String> ids = new ArrayList<>();
        if (heading.has(FCC)) {
            ids.add("fcc");
        }
        if (heading.has(ISED)) {
            Matcher issue = ISSUE.matcher(heading.words());
            ids.add("ised-" + (issue.find() ? issue.group(1) : "6"));
        }
        if (heading.has(EU)) {
            ids.add("eu");
        }
        return ids;
    }

    /** Text that names both tiers gives the stricter. */
    public static Optional<Environment> environment(String text) {
        Heading heading = Heading.of(Ticks.chosen(text));
        if (heading.has(GENERAL)) {
            return Optional.of(Environment.GENERAL);
        }
        return heading.has(OCCUPATIONAL) && !Ticks.inDoubt(text)
                ? Optional.of(Environment.OCCUPATIONAL)
                : Optional.empty();
    }
}
