package dev.farfield.persistence.antenna;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.persistence.history.FieldChange;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An antenna's fields in users' words, for history. */
public final class AntennaFields {
    private static final int NAMED = 3;

    private AntennaFields() {}

    public static List<FieldChange> changes(@Nullable Antenna before, Antenna after) {
        return FieldChange.differing(before == null ? Map.of() : of(before), of(after));
    }

    /** The first few differences in brackets after a space, to end a sentence with. */
    public static String differences(Antenna before, Antenna after) {
        List<FieldChange> changes = changes(before, after);
        return changes.isEmpty()
                ? ""
                : changes.stream()
                        .limit(NAMED)
                        .map(each -> "%s: %s → %s"
                                .formatted(
                                        each.what(),
                                        Objects.toString(each.before(), "none"),
                                        Objects.toString(each.after(), "none")))
                        .collect(Collectors.joining("; ", " (", changes.size() > NAMED ? "; and more)" : ")"));
    }

    private static Map<String, String> of(Antenna antenna) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("Name", antenna.name());
        fields.put("Maker", antenna.maker());
        fields.put("Part number", antenna.partNumber());
        fields.put("Type", antenna.type());
        fields.put("Size", Objects.toString(antenna.size(), ""));
        for (BandGain each : antenna.gains()) {
            fields.merge("Gain at " + each.band(), each.gain().toString(), (first, second) -> first + ", " + second);
        }
        return fields;
    }
}
