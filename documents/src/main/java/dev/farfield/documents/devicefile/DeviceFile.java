package dev.farfield.documents.devicefile;

import dev.farfield.core.device.Device;
import dev.farfield.core.file.DeviceTree;
import dev.farfield.documents.table.source.Limits;
import dev.farfield.documents.table.source.Text;
import java.nio.charset.StandardCharsets;

/** Reads and writes the device file: the inputs of one revision, as JSON. */
public final class DeviceFile {

    private DeviceFile() {}

    /** Reads UTF-8 or UTF-16, with or without a byte-order mark. A refusal names the field's path, or the line. */
    public static Device read(byte[] bytes) {
        Limits.checkSize(bytes.length);
        return DeviceTree.read(JsonTree.parse(Text.unicode(bytes)));
    }

    public static Device read(String json) {
        return read(json.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes indented JSON that reads back as an equal device. */
    public static String write(Device device) {
        return JsonOut.indented(out -> DeviceTree.write(device).forEach(out::put));
    }
}
