package dev.farfield.persistence.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Radio;
import dev.farfield.core.module.Fitting;
import dev.farfield.core.module.ModuleBand;
import dev.farfield.core.module.RadioModule;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.antenna.CatalogueAntenna;
import dev.farfield.persistence.antenna.CatalogueLock;
import dev.farfield.persistence.device.DraftWriter.Content;
import dev.farfield.persistence.module.LibraryModule;
import dev.farfield.persistence.module.Modules;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Builds devices on library modules, and makes a module out of a device's radios. */
@ApplicationScoped
@Transactional
public class ModuleHosts {
    @Inject
    CatalogueLock catalogue;

    @Inject
    Locks locks;

    @Inject
    Modules modules;

    @Inject
    Antennas antennas;

    @Inject
    Devices devices;

    @Inject
    Drafts drafts;

    @Inject
    Revisions revisions;

    /** Adds the module's radios to a draft. They are taken to transmit with every other radio. */
    public Revision add(
            Actor actor, long deviceId, String label, long expectedVersion, ModuleFit fit, @Nullable String reason) {
        actor.require(Role.ENGINEER);
        RevisionEntity draft = locks.revision(deviceId, label, expectedVersion, "edited", RevisionState.DRAFT);
        RadioModule module = modules.loadToUse(fit.moduleId());
        String action = "Put module " + module.name() + " in revision " + label;
        return drafts.change(actor, draft, new Drafts.Edit(action, was -> fitted(was, deviceId, module, fit)), reason);
    }

    /** Creates a device that has the module besides whatever the host has. */
    public Revision create(Actor actor, Device host, ModuleFit fit, @Nullable String reason) {
        actor.require(Role.ENGINEER);
        catalogue.share();
        RadioModule module = modules.loadToUse(fit.moduleId());
        Content content = fitted(Content.of(host), 0, module, fit);
        String action = "Created the device on module " + module.name();
        return revisions.load(
                devices.store(actor, List.of(content), action, reason).getFirst(), null);
    }

    /** Adds a module that was made from a radio. In a draft, that radio gets the FCC ID if it states none, and so follows. */
    public LibraryModule makeFrom(Actor actor, RadioModule module, long deviceId, String label, String radioName) {
        LibraryModule added = modules.create(actor, module, null);
        Revision source = revisions.load(deviceId, label);
        if (source.editable()) {
            Device device = source.device()
                    .withRadios(source.device().radios().stream()
                            .map(radio -> radio.name().equals(radioName)
                                            && RadioModule.key(radio.moduleFccId())
                                                    .isEmpty()
                                    ? new Radio(radioName, module.fccId(), radio.modes())
                                    : radio)
                            .toList());
            drafts.edit(
                    actor,
                    deviceId,
                    label,
                    source.version(),
                    device,
                    "Made module " + module.name() + " from this radio");
        }
        return added;
    }

    private Content fitted(Content host, long deviceId, RadioModule module, ModuleFit fit) {
        Content content = host;
        Map<Long, String> names = new HashMap<>();
        Map<ModuleBand, String> chosen = new LinkedHashMap<>();
        for (ModuleFit.BandUse use : fit.bands()) {
            ModuleBand band = bandOf(module, use);
            Long id = band.needsAntenna() ? use.antennaId() : null;
            if (id != null && !names.containsKey(id)) {
                content = withAntenna(content, usable(id, deviceId), fit.cableLossDb(), names);
            }
            if (chosen.put(band, id == null ? use.antenna() : Objects.requireNonNull(names.get(id))) != null) {
                throw new InvalidInputException("bands", band + " is given twice");
            }
        }
        if (names.isEmpty() && fit.bands().stream().anyMatch(use -> use.antennaId() != null)) {
            throw new InvalidInputException(
                    "antennaId",
                    "these powers are radiated, so the gain of another antenna would not be counted. Give the module conducted powers");
        }
        return new Content(Fitting.into(content.device(), module, chosen), content.catalogueIds());
    }

    private static ModuleBand bandOf(RadioModule module, ModuleFit.BandUse use) {
        return module.bands().stream()
                .filter(band -> band.radio().equals(use.radio()) && band.band().equals(use.band()))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "bands",
                        "module %s has no band %s on a radio \"%s\"; it has %s"
                                .formatted(
                                        module.name(),
                                        use.band(),
                                        use.radio(),
                                        module.bands().stream()
                                                .map(ModuleBand::toString)
                                                .collect(Collectors.joining("; ")))));
    }

    private CatalogueAntenna usable(long antennaId, long deviceId) {
        CatalogueAntenna entry = antennas.loadToUse(antennaId);

        if (entry.ownerId() != null && entry.ownerId() != deviceId) {
            throw new RefusedException("Antenna " + entry.antenna().name()
                    + " is another device's own. Give it a part number to share it.");
        }
        return entry;
    }

    private static Content withAntenna(
            Content host, CatalogueAntenna entry, double cableLossDb, Map<Long, String> names) {
        Content added = Copies.withAntenna(host, entry, null);
        List<Antenna> all = new ArrayList<>(added.device().antennas());
        all.add(all.removeLast().withCableLossDb(cableLossDb));
        names.put(entry.id(), all.getLast().name());
        return new Content(added.device().withAntennas(all), added.catalogueIds());
    }
}
