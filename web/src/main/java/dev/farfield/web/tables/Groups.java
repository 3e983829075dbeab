package dev.farfield.web.tables;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Radio;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The grid of checkboxes that says which radios transmit together: a row for each group, and an empty one for the next. */
public record Groups(List<String> radios, List<List<String>> rows) {
    private static final int MOST_RADIOS = 24;
    private static final int MOST_GROUPS = 100;

    /** Null where there is nothing to choose, or too much to show. */
    static @Nullable Groups of(Device device) {
        List<List<String>> stated = Objects.requireNonNullElse(device.simultaneous(), device.groups());
        if (device.radios().size() < 2 || device.radios().size() > MOST_RADIOS || stated.size() >= MOST_GROUPS) {
            return null;
        }
        List<List<String>> rows = new ArrayList<>(stated);
        rows.add(List.of());
        return new Groups(names(device), rows);
    }

    /** The device with the ticked groups. Ticks made for other radios say nothing about these, so the file's groups then stand. */
    static Device apply(Posted posted, Device device) {
        List<String> radios = names(device);
        if (!posted.list("grouped").equals(radios)) {
            return device;
        }
        List<List<String>> groups = IntStream.range(0, MOST_GROUPS)
                .mapToObj(row -> radios.stream()
                        .filter(posted.list("group-" + row)::contains)
                        .toList())
                .filter(group -> !group.isEmpty())
                .toList();
        return device.withSimultaneous(groups.equals(List.of(radios)) ? null : groups);
    }

    private static List<String> names(Device device) {
        return device.radios().stream().map(Radio::name).toList();
    }
}
