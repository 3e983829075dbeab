package dev.farfield.documents.table.description;

import dev.farfield.documents.table.figures.Technology;
import dev.farfield.documents.table.source.Ticks;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What a document says about transmitting together. Leaving out a sum lowers the result, so only a plain denial counts. */
public final class AboutSums {
    private static final String AT_ONCE = "(?:simul|at the same time|concurrent)";
    private static final Pattern TOGETHER = Pattern.compile(AT_ONCE + "|co-?locat");
    private static final Pattern DENIED = Pattern.compile("(?:\\b(?:not|cannot|never|unable|no)|n['’]t)"
            + "(?: (?:be|able|capable|designed|to|of|for|any|active|(?:support|allow|transmi|operat|work|use|run)\\w*))*+ "
            + AT_ONCE + "(?!\\w* (?:\\w+ )?(?:sar|mpe|test|eval|assess|restrict|limit))"
            + "|simul\\w* (?:transmi|operat|tx)\\w*[ :]*(?:is |are )?(?:not (?:support|applic|possib|allow)|n/a)");
    private static final Pattern AFFIRMED =
            Pattern.compile("\\b(?:can|may|will|support|transmit|operat|work)\\w* (?:\\w+ )?" + AT_ONCE
                    + "|simul.{0,40}\\b(?:is|are) (?:support|possib|allow)|\\+.*=");
    /** What is said of two bands or antennas leaves the others open. */
    private static final Pattern PARTICULAR =
            Pattern.compile("\\b(?:and|with|except|unless|they|these|those|both|two)\\b|&|antenna|\\d ?g(?:hz)?\\b");

    private final List<String> lines = new ArrayList<>();

    AboutSums() {}

    /** Takes a folded line, and the end of the one before it. */
    void read(String text, String before) {
        if (TOGETHER.matcher(text).find()
                || (text.contains("+")
                        && (text.contains("=") || TOGETHER.matcher(before).find()))
                || (text.contains("ratio") && text.matches(".*ratio.*\\b(total|sum)\\b.*"))) {
            lines.add(text);
        }
    }

    /** Whether it says that no radios transmit together, and nothing that it says suggests that some do. */
    public boolean denied() {
        return lines.stream()
                        .anyMatch(text -> denies(text)
                                && Technology.in(text).isUnknown()
                                && !PARTICULAR.matcher(text).find())
                && lines.stream()
                        .allMatch(text -> denies(text)
                                || (Technology.in(text).isUnknown()
                                        && !AFFIRMED.matcher(text).find()));
    }

    /** Whether it says that Wi-Fi transmits in two bands at once. */
    public boolean ofWifiBands() {
        return lines.stream()
                .anyMatch(text ->
                        !denies(text) && text.matches(".*2\\.4 ?g.*") && text.matches(".*(?<![\\d.])5(\\.\\d)? ?g.*"));
    }

    private static boolean denies(String text) {
        return DENIED.matcher(Ticks.chosen(text)).find() && !Ticks.inDoubt(text);
    }
}
