package dev.farfield.core.evaluation;

import java.util.List;

/** Lists names in a sentence that stays short however many there are. */
final class Names {
    private static final int SHOWN = 4;

    private Names() {}

    static String list(List<String> names) {
        if (names.size() > SHOWN) {
            return String.join(", ", names.subList(0, SHOWN - 1)) + " and " + (names.size() - SHOWN + 1) + " more";
        }
        return names.size() == 1
                ? names.getFirst()
                : String.join(", ", names.subList(0, names.size() - 1)) + " and " + names.getLast();
    }
}
