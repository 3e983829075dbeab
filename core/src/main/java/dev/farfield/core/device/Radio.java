package dev.farfield.core.device;

import dev.farfield.core.internal.Require;
import java.util.List;

/**
 * A transmitter, which uses one of its modes at a time.
 *
 * @param moduleFccId the FCC ID of the module it is built on; may be empty
 */
public record Radio(String name, String moduleFccId, List<Mode> modes) {
    public Radio {
        name = Require.name("name", name);
        moduleFccId = Require.text("moduleFccId", moduleFccId);
        modes = List.copyOf(modes);
        Require.distinct("modes[%d].name", modes, Mode::name, "mode name");
    }

    public static Radio of(String name, List<Mode> modes) {
        return new Radio(name, "", modes);
    }

    public Radio withModes(List<Mode> modes) {
        return new Radio(name, moduleFccId, modes);
    }
}
