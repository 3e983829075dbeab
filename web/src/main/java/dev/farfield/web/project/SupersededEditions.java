package dev.farfield.web.project;

import dev.farfield.core.rules.RuleBook;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.ui.Formats;
import java.util.List;

/** Warns whoever asks for a market under an edition that its regulator no longer accepts. */
final class SupersededEditions {
    private SupersededEditions() {}

    static void warnOf(List<String> ruleSets) {
        for (String id : ruleSets) {
            RuleBook.standard()
                    .get(id)
                    .supersededBy()
                    .ifPresent(later -> Attempt.warn(Formats.market(id) + " is superseded by " + Formats.market(later)
                            + ". Keep it only to reproduce an old filing."));
        }
    }
}
