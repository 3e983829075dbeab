package dev.farfield.persistence.standing.model;

import java.util.List;
import java.util.Random;

/** The random choices of one sequence, and the steps taken so far. */
record Dice(String name, Random random, List<String> taken) {
    /** New inputs. A SAR result that is sent again covers what it did; a new one covers these. */
    Facts facts(Facts earlier) {
        boolean worn = earlier == null ? random.nextInt(3) == 0 : earlier.worn();
        String part = pick(List.of("", name + "-1", name + "-2"));
        Facts facts = new Facts(
                24 + 3 * random.nextInt(4),
                gain(),
                worn,
                earlier == null || random.nextInt(4) == 0 ? part : earlier.partNumber(),
                pick(List.of(List.of("fcc"), List.of("fcc"), Facts.MARKETS)),
                null,
                earlier == null ? random.nextInt(4) > 0 : earlier.onModule(),
                null);
        if (!worn || random.nextInt(5) == 0) {
            return facts;
        }
        return facts.withSar(
                earlier == null || earlier.sar() == null ? new Facts.Sar(facts.dBm(), facts.dBi()) : earlier.sar());
    }

    int gain() {
        return pick(List.of(2, 2, 5, 12));
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    void note(String step, Model.Rev revision, Object detail) {
        taken.add(step + ": " + revision.unit.id + revision.label + " " + detail);
    }
}
