package dev.farfield.web.device.edit;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import java.util.List;

/** What a radio's empty row starts with: the kind and antennas of the mode above it. */
public final class NewRow {
    private NewRow() {}

    public static String kind(List<Mode> above) {
        return above.isEmpty() ? PowerText.CONDUCTED : above.getLast().power().kind();
    }

    public static String antennas(List<Mode> above, Device device) {
        if (!above.isEmpty()) {
            return AntennaText.of(above.getLast().antennas());
        }
        return device.antennas().size() == 1 ? device.antennas().getFirst().name() : "";
    }
}
