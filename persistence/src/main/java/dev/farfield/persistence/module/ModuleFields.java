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
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A module's fields in users' words, for history and previews. */
public final class ModuleFields {
    private ModuleFields() {}

    public static List<FieldChange> changes(@Nullable RadioModule before, RadioModule after) {
        return FieldChange.differing(before == null ? Map.of() : of(before, after), of(after, before));
    }

    /** A mode that the other has too is given field by field, and one that came or went as a whole. */
    private static Map<String, String> of(RadioModule module, @Nullable RadioModule other) {
        Set<String> shared = other == null
                ? Set.of()
                : other.radios().stream()
                        .flatMap(radio -> radio.modes().stream().map(mode -> name(radio, mode)))
                        .collect(Collectors.toSet());
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("Name", module.name());
        fields.put("Maker", module.maker());
        fields.put("FCC ID", module.fccId());
        fields.put("IC number", module.icNumber());
        for (Radio radio : module.radios()) {
            for (Mode mode : radio.modes()) {
                String name = name(radio, mode);
                Map<String, String> parts = new LinkedHashMap<>();
                if (shared.contains(name)) {
                    Stream.concat(Stream.of(ModeField.BAND, ModeField.OUTPUT), details())
                            .forEach(field -> parts.put(name + ", " + label(field), Change.words(field, mode)));
                    parts.put(name + ", chains", "" + RadioModule.chains(mode));
                } else {
                    parts.put(name, inWords(mode));
                }
                parts.forEach((what, words) -> fields.merge(what, words, (first, second) -> first + "; " + second));
            }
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
        details()
                .filter(field -> !field.isUsual(mode))
                .forEach(field -> words.add(label(field) + " " + Change.words(field, mode)));
        return words.toString();
    }

    private static Stream<ModeField<?>> details() {
        return Stream.concat(Stream.of(ModeField.BAND_NAME, ModeField.TOLERANCE), ModeField.PLAIN.stream());
    }

    private static String name(Radio radio, Mode mode) {
        return radio.name() + ", " + mode.name();
    }

    private static String label(ModeField<?> field) {
        return field.label().toLowerCase(Locale.ROOT);
    }
}
