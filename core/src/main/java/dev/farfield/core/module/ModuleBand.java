package dev.farfield.core.module;

import dev.farfield.core.device.Mode;
import dev.farfield.core.quantity.Band;
import java.util.List;

/** The modes that one radio of a module has in one band. A host uses all of them or none. */
public record ModuleBand(String radio, Band band, List<Mode> modes) {
    public ModuleBand {
        modes = List.copyOf(modes);
    }

    /** A radiated power already holds the gain of the module's own antenna. */
    public boolean needsAntenna() {
        return modes.stream().anyMatch(mode -> mode.output().conducted());
    }

    @Override
    public String toString() {
        return radio + ", " + band;
    }
}
