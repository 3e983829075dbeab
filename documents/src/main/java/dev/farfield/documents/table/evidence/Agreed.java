package dev.farfield.documents.table.evidence;

/**
 * How many of a row's printed figures a reading reproduces.
 *
 * @param results those that follow from its power
 * @param limits limits and thresholds, which follow from its frequency and distance
 * @param missed those of any kind that it does not reproduce
 */
public record Agreed(int results, int limits, int missed) {
    /** Below any reading that can be made. */
    static final Agreed UNREADABLE = new Agreed(0, -1, 1);

    static final Agreed NONE = new Agreed(0, 0, 0);

    public Agreed plus(Agreed other) {
        return new Agreed(results + other.results, limits + other.limits, missed + other.missed);
    }

    int score() {
        return 2 * results + limits;
    }
}
