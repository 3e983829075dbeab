package dev.farfield.documents.table.headings;

import dev.farfield.core.device.Environment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises rule sets and exposure environments in the words that reports use for them. */
public final class MarketWords {
    private static final Pattern FCC = Vocabulary.any("\\bfcc\\b", "1 1310", "2 109[13]", "47 ?cfr");
    private static final Pattern ISED = Vocabulary.any("\\b(ised|ic|canada)\\b", "\\brss", "safety code");
    private static final Pattern ISSUE = Pattern.compile("issue ?([456])\\b");
    private static final Pattern EU = Vocabulary.any("\\b(eu|ce)\\b", "\\ben (iec )?62(311|479)", "1999 519");
    private static final Pattern GENERAL = Vocabulary.any("general", "uncontrolled", "public");
    private static final Pattern OCCUPATIONAL = Vocabulary.any("occupational", "\\bcontrolled", "worker");

    private MarketWords() {}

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
        Heading heading = Heading.of(text);
        if (heading.has(GENERAL)) {
            return Optional.of(Environment.GENERAL);
        }
        return heading.has(OCCUPATIONAL) ? Optional.of(Environment.OCCUPATIONAL) : Optional.empty();
    }
}
