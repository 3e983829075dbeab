package dev.farfield.persistence.portfolio;

import dev.farfield.persistence.device.Standing;
import dev.farfield.persistence.project.MarketStatus;
import java.io.Serializable;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * How one revision comes out now, and how it would in a scenario, both with today's antennas.
 *
 * @param standing the revision's own; null for a proposal that is compared outside what-if
 */
public record Outcome(
        long deviceId,
        String model,
        String revision,
        MarketStatus before,
        MarketStatus after,
        @Nullable Standing standing)
        implements Serializable {

    /** Less than the pages show. */
    private static final double NO_CHANGE_DB = 0.005;

    /** Verdicts that get worse first, then those that get better, then the rest; in each, the worst result first. */
    public static final Comparator<Outcome> BY_IMPORTANCE = Comparator.comparing(Outcome::worse)
            .thenComparing(Outcome::better)
            .thenComparing(Outcome::marginMoved)
            .thenComparing(Outcome::after, MarketStatus.BY_SEVERITY)
            .reversed()
            .thenComparingLong(Outcome::deviceId);

    public Outcome(long deviceId, String model, String revision, MarketStatus before, MarketStatus after) {
        this(deviceId, model, revision, before, after, null);
    }

    public boolean worse() {
        return after.status().compareTo(before.status()) > 0;
    }

    public boolean better() {
        return after.status().compareTo(before.status()) < 0;
    }

    /** Whether the verdict stays and the margin does not. */
    public boolean marginMoved() {
        Double change = marginChangeDb();
        boolean moved = change == null
                ? (before.marginDb() == null) != (after.marginDb() == null)
                : Math.abs(change) >= NO_CHANGE_DB;
        return moved && before.status() == after.status();
    }

    /** Negative where margin is lost; null unless both sides have a ratio. */
    public @Nullable Double marginChangeDb() {
        Double was = before.marginDb();
        Double now = after.marginDb();
        return was == null || now == null ? null : now - was;
    }
}
