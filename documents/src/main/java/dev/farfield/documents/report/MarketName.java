package dev.farfield.documents.report;

import dev.farfield.core.rules.Edition;

/** How reports name a market together with its rules. */
public final class MarketName {

    private MarketName() {}

    /** Returns such as "Canada (ISED Issue 6)" or "Japan". */
    public static String of(Edition edition) {
        String rules = edition.name().replace(" (", ", ").replace(")", "");
        return rules.equals(edition.market()) ? rules : edition.market() + " (" + rules + ")";
    }

    /** Returns the same with the article that a sentence needs. */
    static String inSentence(Edition edition) {
        return (edition.market().matches("(United|European) .*") ? "the " : "") + of(edition);
    }
}
