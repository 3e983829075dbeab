package dev.farfield.persistence.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Borrowed;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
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
import org.jspecify.annotations.Nullable;

/** Makes the starting point for a draft out of other revisions. */
@ApplicationScoped
public class Copies {
    @Inject
    Antennas antennas;

    @Inject
    TodaysCatalogue catalogue;

    /** A revision's inputs with the antennas and modules of today, since drafts follow those. */
    Content of(Revision source) {
        RevisionInputs inputs = new RevisionInputs(
                source.id(),
                source.deviceId(),
                source.version(),
                source.state(),
                source.device(),
                source.catalogueIds());
        return new Content(
                catalogue.serving(List.of(inputs), Proposal.NONE).apply(inputs).device(), source.catalogueIds());
    }

    /** The same without what is its device's alone: outside results stay behind, and its own antennas are copied. */
    Content forAnotherDevice(Revision source) {
        Map<Long, CatalogueAntenna> entries =
                antennas.loadAll(source.catalogueIds().values());
        Map<String, Long> shared = new HashMap<>(source.catalogueIds());
        shared.values().removeIf(id -> Objects.requireNonNull(entries.get(id)).ownerId() != null);
        return new Content(of(source).device().withModes((radio, mode) -> mode.withEvaluations(List.of())), shared);
    }

    /** Adds a radio with its modes, their antennas and those antennas' alternatives, renaming whatever would clash. */
    static Content withRadio(Content target, Content source, Radio radio) {
        Borrowed borrowed = Borrowed.antennas(target.device(), source.device(), radio.modes());
        Map<String, String> names = borrowed.names();
        Map<String, Long> catalogueIds = new HashMap<>(target.catalogueIds());
        source.catalogueIds().forEach((name, id) -> {
            if (names.containsKey(name)) {
                catalogueIds.putIfAbsent(names.get(name), id);
            }
        });
        List<Mode> modes = radio.modes().stream()
                .map(mode -> mode.withAntennasRenamed(names))
                // A field was measured at one distance, whatever the other device's is.
                .map(mode -> mode.measured()
                        ? mode.with(
                                ModeField.DISTANCE,
                                source.device().exposure().of(mode).distance())
                        : mode)
                .toList();
        String name = Borrowed.freeName(
                radio.name(), target.device().radios().stream().map(Radio::name).toList());
        return new Content(borrowed.device().plusRadio(new Radio(name, radio.moduleFccId(), modes)), catalogueIds);
    }

    /** Adds a catalogue antenna, or puts it in the place of a use, which keeps its name, cable loss and alternative. */
    static Content withAntenna(Content target, CatalogueAntenna entry, @Nullable String replacedName) {
        List<Antenna> antennas = new ArrayList<>(target.device().antennas());
        String name = replacedName;
        if (name == null) {
            name = Borrowed.freeName(
                    entry.antenna().name(), antennas.stream().map(Antenna::name).toList());
            antennas.add(entry.antenna().withName(name));
        } else {
            Antenna replaced = target.device()
                    .antenna(name)
                    .orElseThrow(() -> new InvalidInputException(
                            "antenna", "this revision has no antenna \"" + replacedName + "\""));
            antennas.set(antennas.indexOf(replaced), entry.antenna().inPlaceOf(replaced));
        }
        Map<String, Long> catalogueIds = new HashMap<>(target.catalogueIds());
        catalogueIds.put(name, entry.id());
        return new Content(target.device().withAntennas(antennas), catalogueIds);
    }
}
