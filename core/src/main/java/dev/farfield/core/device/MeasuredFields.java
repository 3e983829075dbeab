package dev.farfield.core.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.internal.Require;
import org.jspecify.annotations.Nullable;

/** E, H or both, as measured at the mode's distance. Nothing is extrapolated from them. */
public record MeasuredFields(@Nullable Double eVm, @Nullable Double hAm) implements ModeOutput {
    public MeasuredFields {
        if (eVm == null && hAm == null) {
            throw new InvalidInputException("eVm", "is missing: a measurement needs eVm, hAm or both");
        }
        eVm = eVm == null ? null : Require.positive("eVm", eVm, 1e-9, 1e6, "V/m");
        hAm = hAm == null ? null : Require.positive("hAm", hAm, 1e-9, 1e6, "A/m");
    }

    @Override
    public String kind() {
        return "measured";
    }

    @Override
    public String toString() {
        return figures() + " measured";
    }
}
