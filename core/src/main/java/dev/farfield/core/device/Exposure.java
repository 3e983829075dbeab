package dev.farfield.core.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.quantity.Distance;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How people meet the device.
 *
 * @param reflectionFactor multiplies power density: 1, 2.56 or 4
 * @param extremity whether it is worn on a limb, which affects exemptions and the SAR limit
 * @param antennaSpacing the least distance between two radios' radiators, where known; only the FCC's 1 mW route uses it
 */
public record Exposure(
        Distance distance,
        Environment environment,
        double reflectionFactor,
        boolean extremity,
        @Nullable Distance antennaSpacing) {
    /** From here on a far-field calculation can show compliance. */
    public static final Distance MOBILE_DISTANCE = Distance.ofCentimetres(20);

    /** The distance at which a device that touches the body is judged. */
    public static final Distance NEAREST = Distance.ofCentimetres(0.5);

    public Exposure {
        if (antennaSpacing != null && antennaSpacing.touching()) {
            throw new InvalidInputException("antennaSpacingCm", "must be above 0, not 0");
        }
        if (reflectionFactor != 1 && reflectionFactor != 2.56 && reflectionFactor != 4) {
            throw new InvalidInputException(
                    "reflectionFactor", "must be 1, 2.56 or 4, not " + Numbers.exact(reflectionFactor));
        }
    }

    /** The general population at that distance, with no reflection. */
    public static Exposure at(Distance distance) {
        return new Exposure(distance, Environment.GENERAL, 1, false, null);
    }

    /** Whether people come closer than 20 cm. */
    public boolean portable() {
        return distance.centimetres() < MOBILE_DISTANCE.centimetres();
    }

    /** The conditions under which a mode is judged: at its own distance, with touching taken as 5 mm. */
    public Exposure of(Mode mode) {
        Distance own = Objects.requireNonNullElse(mode.distance(), distance);
        return own.equals(distance) && !own.touching() ? this : withDistance(own.touching() ? NEAREST : own);
    }

    public Exposure withDistance(Distance distance) {
        return new Exposure(distance, environment, reflectionFactor, extremity, antennaSpacing);
    }

    public Exposure withEnvironment(Environment environment) {
        return new Exposure(distance, environment, reflectionFactor, extremity, antennaSpacing);
    }

    public Exposure withReflectionFactor(double reflectionFactor) {
        return new Exposure(distance, environment, reflectionFactor, extremity, antennaSpacing);
    }

    public Exposure withExtremity(boolean extremity) {
        return new Exposure(distance, environment, reflectionFactor, extremity, antennaSpacing);
    }

    public Exposure withAntennaSpacing(@Nullable Distance antennaSpacing) {
        return new Exposure(distance, environment, reflectionFactor, extremity, antennaSpacing);
    }
}
