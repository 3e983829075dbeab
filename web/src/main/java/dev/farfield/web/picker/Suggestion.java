package dev.farfield.web.picker;

import dev.farfield.core.device.Antenna;
import dev.farfield.persistence.antenna.CatalogueAntenna;
import dev.farfield.web.ui.Formats;
import java.io.Serializable;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A device, antenna or project that was offered or picked. The detail tells namesakes apart while choosing. */
public record Suggestion(long id, String name, String detail) implements Serializable {
    public static Suggestion of(CatalogueAntenna entry, String remark) {
        Antenna antenna = entry.antenna();
        return of(entry.id(), antenna.name(), remark, antenna.partNumber(), Formats.gains(antenna));
    }

    static Suggestion of(long id, String name, String... details) {
        return new Suggestion(
                id, name, Stream.of(details).filter(each -> !each.isEmpty()).collect(Collectors.joining(" · ")));
    }
}
