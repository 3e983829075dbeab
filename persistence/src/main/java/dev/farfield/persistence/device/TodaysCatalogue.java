package dev.farfield.persistence.device;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.Coverage;
import dev.farfield.core.module.ModuleChange;
import dev.farfield.core.module.RadioModule;
import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.antenna.CatalogueLock;
import dev.farfield.persistence.module.LibraryModule;
import dev.farfield.persistence.module.Modules;
import dev.farfield.persistence.module.PastModules;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives revisions the antennas and modules of today, with a fixed number of statements however many there are. */
@ApplicationScoped
public class TodaysCatalogue {
    @Inject
    CatalogueLock lock;

    @Inject
    Antennas antennas;

    @Inject
    Modules modules;

    @Inject
    PastModules pastModules;

    /** For these revisions only. What is proposed stands in for what the catalogue and the library have. */
    public Function<RevisionInputs, TodaysInputs> serving(List<RevisionInputs> revisions, Proposal proposed) {
        // The others were read with today's figures.
        List<RevisionInputs> frozen =
                revisions.stream().filter(revision -> revision.state().frozen()).toList();
        Map<Long, Antenna> catalogue = new HashMap<>(proposed.antennas());
        antennas.loadAll(frozen.stream()
                        .flatMap(revision -> revision.catalogueIds().values().stream())
                        .collect(Collectors.toSet()))
                .forEach((id, entry) -> catalogue.putIfAbsent(id, entry.antenna()));

        List<LibraryModule> library = modules.in(
                (proposed.modules().isEmpty() ? frozen : revisions).stream().map(RevisionInputs::device));
        Map<Long, List<LibraryModule>> then = pastModules.whenFrozen(
                frozen.stream().map(RevisionInputs::revisionId).toList(), library);
        // Many revisions share each earlier version of a module.
        Map<List<Long>, ModuleChange> changes = new HashMap<>();
        return revision -> {
            List<ModuleChange> since = new ArrayList<>();
            for (LibraryModule today : library) {
                LibraryModule was = then.getOrDefault(revision.revisionId(), List.of()).stream()
                        .filter(each -> each.id() == today.id())
                        .findFirst()
                        .orElse(today);
                if (was.version() != today.version() || proposed.modules().containsKey(today.id())) {
                    since.add(changes.computeIfAbsent(
                            List.of(was.id(), was.version()),
                            key -> new ModuleChange(
                                    was.module(), proposed.modules().getOrDefault(today.id(), today.module()))));
                }
            }
            return TodaysInputs.of(revision.device(), revision.catalogueIds(), catalogue, since);
        };
    }

    /** A past state of a draft as it would be had it stayed, following its modules. */
    Device withTodaysModules(Device past, long auditRevision) {
        lock.keepModules(past.radios().stream().map(Radio::moduleFccId).toList());
        List<LibraryModule> library = modules.in(Stream.of(past));
        Device device = past;
        for (LibraryModule was : pastModules.asOf(auditRevision, library)) {
            RadioModule today = library.stream()
                    .filter(each -> each.id() == was.id())
                    .findFirst()
                    .orElseThrow()
                    .module();
            device = new ModuleChange(was.module(), today)
                    .applyTo(Coverage.settled(device, null))
                    .device();
        }
        return device;
    }
}
