package dev.farfield.persistence.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.antenna.CatalogueAntenna;
import dev.farfield.persistence.device.DraftWriter.Content;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the starting point for a draft out of other revisions. */
@ApplicationScoped
public class Copies {
    @Inject
    Antennas antennas;

    /** A revision's inputs with the catalogue's figures of today, since drafts follow the catalogue. */
    Content of(Revision source) {
        Map<Long, Antenna> catalogue = new HashMap<>();
        antennas.loadAll(source.catalogueIds().values()).forEach((id, entry) -> catalogue.put(id, entry.antenna()));
        return new Content(
                TodaysInputs.of(source.device(), source.catalogueIds(), catalogue)
                        .device(),
                source.catalogueIds());
    }

    /** The same without what is its device's alone: outside results stay behind, and its own antennas are copied. */
    Content forAnotherDevice(Revision source) {
        Map<Long, CatalogueAntenna> entries =
                antennas.loadAll(source.catalogueIds().values());
        Map<String, Long> shared = new HashMap<>(source.catalogueIds());
        shared.values().removeIf(id -> Objects.requireNonNull(entries.get(id)).ownerId() != null);
        Device device = of(source).device();
        List<Radio> untested = device.radios().stream()
                .map(radio -> radio.withModes(radio.modes().stream()
                        .map(mode -> mode.withEvaluations(List.of()))
                        .toList()))
                .toList();
        return new Content(device.withRadios(untested), shared);
    }

    /** Adds a radio with its modes and their antennas, renaming whatever would clash. */
    static Content withRadio(Content target, Content source, Radio radio) {
        Device device = target.device();
        List<Antenna> antennas = new ArrayList<>(device.antennas());
        Map<String, Long> catalogueIds = new HashMap<>(target.catalogueIds());
        Map<String, String> names = new HashMap<>();
        for (Antenna antenna : source.device().antennas()) {
            if (radio.modes().stream().anyMatch(mode -> mode.antennas().contains(antenna.name()))) {
                String name = antenna.name();
                if (!antennas.contains(antenna)) {
                    name = unused(name, antennas.stream().map(Antenna::name).toList());
                    antennas.add(antenna.withName(name));
                    Long id = source.catalogueIds().get(antenna.name());
                    if (id != null) {
                        catalogueIds.put(name, id);
                    }
                }
                names.put(antenna.name(), name);
            }
        }
        String name =
                unused(radio.name(), device.radios().stream().map(Radio::name).toList());
        List<Mode> modes = radio.modes().stream()
                .map(mode -> mode.withPower(
                        mode.power(),
                        mode.antennas().stream()
                                .map(each -> names.getOrDefault(each, each))
                                .toList()))
                .toList();
        // Left out of the groups it would count as transmitting alone, and could pass for that reason only.
        List<List<String>> groups = device.simultaneous() == null
                ? null
                : device.groups().stream().map(group -> plus(group, name)).toList();
        List<Radio> radios = plus(device.radios(), new Radio(name, radio.moduleFccId(), modes));
        return new Content(device.withAntennas(antennas).withRadios(radios).withSimultaneous(groups), catalogueIds);
    }

    /** Adds a catalogue antenna, or puts it in the place of a use, which keeps its name and cable loss. */
    static Content withAntenna(Content target, CatalogueAntenna entry, @Nullable String replacedName) {
        List<Antenna> antennas = new ArrayList<>(target.device().antennas());
        String name = replacedName;
        if (name == null) {
            name = unused(
                    entry.antenna().name(), antennas.stream().map(Antenna::name).toList());
            antennas.add(entry.antenna().withName(name));
        } else {
            Antenna replaced = target.device()
                    .antenna(name)
                    .orElseThrow(() -> new InvalidInputException(
                            "antenna", "this revision has no antenna \"" + replacedName + "\""));
            antennas.set(antennas.indexOf(replaced), entry.inPlaceOf(replaced));
        }
        Map<String, Long> catalogueIds = new HashMap<>(target.catalogueIds());
        catalogueIds.put(name, entry.id());
        return new Content(target.device().withAntennas(antennas), catalogueIds);
    }

    private static String unused(String name, List<String> taken) {
        String candidate = name;
        for (int n = 2; taken.contains(candidate); n++) {
            candidate = name + " (" + n + ")";
        }
        return candidate;
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
