package dev.farfield.core.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.internal.Require;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Power;
import java.util.List;

/**
 * One way in which a radio transmits.
 *
 * @param toleranceDb the tune-up tolerance, added to the power
 * @param antennas one name per transmit chain; a name may repeat
 * @param correlated whether the chains carry correlated signals
 * @param dutyBasis why the duty factor is under 100 %; may be empty
 */
public record Mode(
        String name,
        Band band,
        ModePower power,
        double toleranceDb,
        List<String> antennas,
        boolean correlated,
        double dutyPercent,
        String dutyBasis,
        List<OutsideResult> evaluations) {
    private static final int MOST_CHAINS = 256;

    public Mode {
        name = Require.name("name", name);
        toleranceDb = Require.between("power.toleranceDb", toleranceDb, 0, 30, "dB");
        antennas = List.copyOf(antennas);
        if (dutyPercent > 100) {
            throw new InvalidInputException(
                    "dutyPercent", "must be above 0 and at most 100 %, not " + Numbers.exact(dutyPercent));
        }
        dutyPercent = Require.positive("dutyPercent", dutyPercent, 1e-9, 100, "%");
        dutyBasis = Require.note("dutyBasis", dutyBasis);
        evaluations = List.copyOf(evaluations);
        if (power.conducted() && antennas.isEmpty()) {
            throw new InvalidInputException("antennas", "a conducted power needs an antenna");
        }
        if (antennas.size() > MOST_CHAINS) {
            throw new InvalidInputException(
                    "antennas", "must name at most " + MOST_CHAINS + " chains, not " + antennas.size());
        }
        if (power instanceof ModePower.Chains(List<Power> chains) && chains.size() != antennas.size()) {
            throw new InvalidInputException(
                    "power.chainsDbm",
                    "the chain count (%d) differs from the count of antennas (%d): name one antenna per chain"
                            .formatted(chains.size(), antennas.size()));
        }
    }

    /** A mode with no tolerance, correlated chains and full duty. */
    public static Mode of(String name, Band band, ModePower power, List<String> antennas) {
        return new Mode(name, band, power, 0, antennas, true, 100, "", List.of());
    }

    public Mode withName(String name) {
        return new Mode(name, band, power, toleranceDb, antennas, correlated, dutyPercent, dutyBasis, evaluations);
    }

    public Mode withBand(Band band) {
        return new Mode(name, band, power, toleranceDb, antennas, correlated, dutyPercent, dutyBasis, evaluations);
    }

    /** Takes both, since the chains of the one must match the other. */
    public Mode withPower(ModePower power, List<String> antennas) {
        return new Mode(name, band, power, toleranceDb, antennas, correlated, dutyPercent, dutyBasis, evaluations);
    }

    public Mode withToleranceDb(double toleranceDb) {
        return new Mode(name, band, power, toleranceDb, antennas, correlated, dutyPercent, dutyBasis, evaluations);
    }

    public Mode withCorrelated(boolean correlated) {
        return new Mode(name, band, power, toleranceDb, antennas, correlated, dutyPercent, dutyBasis, evaluations);
    }

    public Mode withDuty(double dutyPercent, String dutyBasis) {
        return new Mode(name, band, power, toleranceDb, antennas, correlated, dutyPercent, dutyBasis, evaluations);
    }

    public Mode withEvaluations(List<OutsideResult> evaluations) {
        return new Mode(name, band, power, toleranceDb, antennas, correlated, dutyPercent, dutyBasis, evaluations);
    }
}
