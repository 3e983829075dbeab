package dev.farfield.persistence.module;

import dev.farfield.core.comparison.Change;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.Radio;
import dev.farfield.core.module.GrantConditions;
import dev.farfield.core.module.RadioModule;
import dev.farfield.persistence.history.FieldChange;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A module's fields in users' words, for history and previews. */
public final class ModuleFields {
    private ModuleFields() {}

    public static List<FieldChange> changes(@Nullable RadioModule before, RadioModule after) {
        return FieldChange.differing(before == null ? Map.of() : of(before), of(after));
    }

    private static Map<String, String> of(RadioModule module) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("Name", module.name());
        fields.put("Maker", module.maker());
        fields.put("FCC ID", module.fccId());
        fields.put("IC number", module.icNumber());
        for (Radio radio : module.radios()) {
            radio.modes()
                    .forEach(mode -> fields.merge(
                            radio.name() + ", " + mode.name(), inWords(mode), (one, other) -> one + "; " + other));
        }
        GrantConditions grant = module.grant();
        grant.maxGains()
                .forEach(limit -> fields.put(
                        "Largest gain at " + limit.band(), limit.gain().toString()));
        fields.put("Least distance", Objects.toString(grant.leastDistance(), ""));
        fields.put("May transmit with others", grant.withOthers() ? "yes" : "no");
        return fields;
    }

    private static String inWords(Mode mode) {
        StringJoiner words = new StringJoiner(", ")
                .add(mode.band().toString())
                .add(mode.output().toString());
        if (RadioModule.chains(mode) > 1) {
            words.add(RadioModule.chains(mode) + " chains");
        }
        Stream.concat(Stream.of(ModeField.BAND_NAME, ModeField.TOLERANCE), ModeField.PLAIN.stream())
                .filter(field -> !field.isUsual(mode))
                .forEach(field -> words.add(field.label().toLowerCase(Locale.ROOT) + " " + Change.words(field, mode)));
        return words.toString();
    }
}
