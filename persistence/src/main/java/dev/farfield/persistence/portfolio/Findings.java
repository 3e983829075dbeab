package dev.farfield.persistence.portfolio;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * The answer to a what-if question, or to as much of it as has been worked through.
 *
 * @param worse how many devices get a worse verdict
 * @param marginMoved how many keep their verdict with another margin
 * @param outcomes in order of importance
 */
public record Findings(int examined, int worse, int better, int marginMoved, List<Outcome> outcomes)
        implements Serializable {

    public static final Findings NONE = of(List.of());

    static Findings of(List<Outcome> outcomes) {
        return new Findings(
                outcomes.size(),
                (int) outcomes.stream().filter(Outcome::worse).count(),
                (int) outcomes.stream().filter(Outcome::better).count(),
                (int) outcomes.stream().filter(Outcome::marginMoved).count(),
                outcomes.stream().sorted(Outcome.BY_IMPORTANCE).toList());
    }

    public int unchanged() {
        return examined - worse - better - marginMoved;
    }

    /** Adds up the counts, and keeps only the most important outcomes. */
    public Findings plus(Findings more, int kept) {
        return new Findings(
                examined + more.examined,
                worse + more.worse,
                better + more.better,
                marginMoved + more.marginMoved,
                Stream.concat(outcomes.stream(), more.outcomes.stream())
                        .sorted(Outcome.BY_IMPORTANCE)
                        .limit(kept)
                        .toList());
    }
}
