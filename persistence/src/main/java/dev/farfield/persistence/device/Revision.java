package dev.farfield.persistence.device;

import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Result;
import java.util.Map;

/**
 * A revision of a device, with its inputs and result.
 *
 * @param version moves on any change, including one to a catalogue antenna it uses
 * @param archived whether its device is
 * @param antennaChanged whether it is approved and a catalogue antenna it used has changed since
 * @param rulesChanged whether it is approved and this release would give another result
 * @param result read from storage once the revision is frozen, and computed until then
 * @param catalogueIds the catalogue entry of each antenna, by its name in the device
 */
public record Revision(
        long id,
        long deviceId,
        String label,
        long version,
        RevisionState state,
        boolean archived,
        boolean antennaChanged,
        boolean rulesChanged,
        Device device,
        Result result,
        Map<String, Long> catalogueIds,
        SignOff signOff) {

    public boolean outOfDate() {
        return antennaChanged || rulesChanged;
    }

    public boolean editable() {
        return state == RevisionState.DRAFT && !archived;
    }
}
