package dev.farfield.core.file;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.OutsideResult;
import java.util.Map;

/**
 * A device as the maps, lists, texts, numbers and booleans of its file. Files and stored records share this one shape, and
 * each brings its own JSON library.
 */
public final class DeviceTree {
    static final int FORMAT = 1;

    private DeviceTree() {}

    /** A refusal names the field's path. */
    public static Device read(Object tree) {
        return DeviceReader.device(tree, true);
    }

    /** Reads what was once accepted, whatever today's band catalogue says. */
    public static Device readStored(Object tree) {
        return DeviceReader.device(tree, false);
    }

    public static OutsideResult readOutsideResult(Object tree) {
        return DeviceReader.evaluation(tree);
    }

    /** Leaves out the fields that have their usual value. Numbers are exact decimals. */
    public static Map<String, Object> write(Device device) {
        return DeviceWriter.device(device);
    }

    public static Map<String, Object> write(OutsideResult result) {
        return DeviceWriter.outsideResult(result);
    }
}
