package dev.farfield.documents.table.description;

import dev.farfield.documents.table.figures.Technology;
import dev.farfield.documents.table.source.Ticks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a document says about transmitting together. Leaving out a sum lowers the result, so only a plain denial counts. */
public final class AboutSums {
    private static final String AT_ONCE = "(?:simul|at the same time|concurrent)";
    private static final Pattern TOGETHER = Pattern.compile(AT_ONCE + "|co-?locat|\\b(en-?dc|dbdc|rsdb)\\b");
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

    private static final Pattern LOW_BAND = Pattern.compile("2\\.4 ?g");
    private static final Pattern HIGH_BAND = Pattern.compile("(?<![\\d.])5(\\.\\d)? ?g|u-?nii");
    private static final Pattern DUAL_BAND =
            Pattern.compile("\\b(dbdc|rsdb|dbs|mlo)\\b|(dual|tri|both|all|two|three)[ -](\\S+ )?bands?\\b");
    private static final Pattern SIX_GIGAHERTZ = Pattern.compile("(?<![\\d.])6 ?g(hz)?\\b|wi-?fi ?6e|tri.?band");
    private static final Pattern BOTH_HALVES = Pattern.compile(
            "(5\\.[1-3] ?g|u-?nii.?[12]|5 ?g(hz)?\\W{0,2}(low|band ?[12]))"
                    + "[^+;,&]{0,12}(\\+|&|and)[^+;,&\\d]{0,12}(5\\.[5-8] ?g|u-?nii.?(2c|3)|5 ?g(hz)?\\W{0,2}(high|band ?[34]))");
    private static final Pattern LTE_AND_NR = Pattern.compile(
            "\\b(en-?dc|nsa)\\b|lte[^,;/]{0,12}(\\+|and|with)[^,;/]{0,8}\\bnr\\b|\\bnr\\b[^,;/]{0,12}(\\+|and|with) ?lte");
    private static final Pattern LOW_ENERGY_AND_CLASSIC =
            listed("ble|btle|(bluetooth|bt) (le|low energy)", "bt|edr|classic|bluetooth");
    private static final Pattern THREAD_AND_ZIGBEE = listed("thread", "zig ?bee");
    private static final Pattern ANTENNAS = Pattern.compile(
            "\\bmimo\\b|(both|all|two|three|four) (\\w+ )?(antennas|chains|ports)|\\bant\\w* ?\\w ?(\\+|and|&) ?ant");

    private static final Pattern CLAUSES = Pattern.compile(";|\\b(?:but|while|whereas|however|although)\\b");

    private final List<String> lines = new ArrayList<>();
    /** Each row asks again, once every line is read. */
    private final Map<List<Pattern>, Boolean> said = new HashMap<>();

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

    public boolean affirmed() {
        return says(TOGETHER, AFFIRMED);
    }

    /** Whether it says that Wi-Fi transmits in two bands at once. */
    public boolean ofWifiBands() {
        return says(LOW_BAND, HIGH_BAND) || ofSixGigahertz() || ofTwoFiveGigahertzBands() || says(DUAL_BAND);
    }

    public boolean ofSixGigahertz() {
        return says(SIX_GIGAHERTZ);
    }

    public boolean ofTwoFiveGigahertzBands() {
        return says(BOTH_HALVES);
    }

    public boolean ofLteAndNr() {
        return says(LTE_AND_NR);
    }

    public boolean ofLowEnergyAndClassic() {
        return says(LOW_ENERGY_AND_CLASSIC);
    }

    public boolean ofThreadAndZigbee() {
        return says(THREAD_AND_ZIGBEE);
    }

    /** Whether it says that one radio's antennas transmit at once. */
    public boolean ofAntennas() {
        return says(ANTENNAS);
    }

    private boolean says(Pattern... all) {
        return said.computeIfAbsent(
                List.of(all),
                asked -> lines.stream()
                        // One sentence may allow one pair and deny another.
                        .flatMap(text -> denies(text) ? CLAUSES.splitAsStream(text) : Stream.of(text))
                        .anyMatch(text -> asked.stream()
                                        .allMatch(words -> words.matcher(text).find())
                                && !denies(text)));
    }

    /** Two names side by side in either order. With a stroke between them they are alternatives. */
    private static Pattern listed(String one, String other) {
        return Pattern.compile("\\b((%1$s)%3$s(%2$s)|(%2$s)%3$s(%1$s))\\b"
                .formatted(one, other, "( radio| chip| module)? ?(\\+|&|and) ?(the )?"));
    }

    private static boolean denies(String text) {
        return DENIED.matcher(Ticks.chosen(text)).find() && !Ticks.inDoubt(text);
    }
}
