package dev.farfield.persistence.standing.model;

import static dev.farfield.persistence.TestLab.ENGINEER;

import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.impact.Reevaluation;
import java.util.stream.LongStream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Takes seeded random steps on a real database, and after each holds all that is shown against a model that shares no
 * code with Farfield's evaluation or standing. For a long run, set {@code farfield.sequences} and {@code farfield.seed}.
 */
class TruePassTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    private static final int STEPS = 60;

    static LongStream seeds() {
        long first = Long.getLong("farfield.seed", 1);
        return LongStream.range(first, first + Long.getLong("farfield.sequences", 3));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aPassIsShownOnlyWhileItIsTrue(long seed) {
        String name = "Seed-" + seed + "-unit";
        LAB.get(Reevaluation.class).run();
        Steps steps = new Steps(LAB, name, seed);
        try {
            for (int i = 0; i < STEPS; i++) {
                steps.next();
                new Shown(LAB, steps.model, name).check();
            }
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError("Seed " + seed + ": " + e + "\nafter\n" + String.join("\n", steps.taken), e);
        } finally {
            steps.release(false);
            steps.model.units.forEach(unit -> LAB.get(Devices.class).archive(ENGINEER, unit.id, true, null));
        }
    }
}
