package dev.farfield.persistence.device;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import dev.farfield.persistence.antenna.CatalogueLock;
import dev.farfield.persistence.antenna.CatalogueMatcher;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.PersistenceContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a revision's antenna uses, radios, modes and groups. Hibernate then updates only the rows that differ. */
@ApplicationScoped
public class PartsWriter {
    @PersistenceContext
    EntityManager em;

    @Inject
    CatalogueLock lock;

    private record Stored(
            List<AntennaUseEntity> uses, List<RadioEntity> radios, List<ModeEntity> modes, List<GroupEntity> groups) {
        static final Stored NOTHING = new Stored(List.of(), List.of(), List.of(), List.of());
    }

    /** Writes all but the modes, which it returns by radio for {@link BulkModes}. */
    Map<RadioEntity, List<Mode>> insert(
            RevisionEntity revision, Device device, Map<String, Long> catalogueIds, CatalogueMatcher catalogue) {
        writeAntennasAndGroups(revision, Stored.NOTHING, device, catalogueIds, catalogue);
        Map<RadioEntity, List<Mode>> modes = new LinkedHashMap<>();
        new PartList<>(em, revision, List.of(), RadioEntity::new).match(device.radios(), Radio::name, (row, radio) -> {
            row.set(radio);
            modes.put(row, radio.modes());
        });
        return modes;
    }

    void update(RevisionEntity revision, Device device, Map<String, Long> catalogueIds, CatalogueMatcher catalogue) {
        Stored stored = new Stored(
                rows(AntennaUseEntity.class, revision),
                rows(RadioEntity.class, revision),
                rows(ModeEntity.class, revision),
                rows(GroupEntity.class, revision));
        lock.keepModules(added(
                device.radios().stream().map(Radio::moduleFccId),
                stored.radios().stream().map(RadioEntity::moduleFccId)));
        writeAntennasAndGroups(revision, stored, device, catalogueIds, catalogue);
        writeRadios(revision, stored, device.radios());
    }

    /** Copies the antennas' figures into the revision, which from then on ignores the catalogue. */
    public void freezeAntennas(RevisionEntity revision, Device device) {
        rows(AntennaUseEntity.class, revision)
                .forEach(use -> use.freeze(device.antenna(use.key()).orElseThrow()));
        em.flush();
    }

    private void writeAntennasAndGroups(
            RevisionEntity revision,
            Stored stored,
            Device device,
            Map<String, Long> catalogueIds,
            CatalogueMatcher catalogue) {
        lock.keepAntennas(
                added(catalogueIds.values().stream(), stored.uses().stream().map(AntennaUseEntity::antennaId)));
        boolean newDevice = revision.number() == 1 && stored.equals(Stored.NOTHING);
        var uses = new PartList<>(em, revision, stored.uses(), AntennaUseEntity::new);
        uses.match(device.antennas(), Antenna::name, (use, antenna) -> {
            Long named = catalogueIds.get(antenna.name());
            Long preferred = named == null ? use.antennaId() : named;

            use.set(antenna, catalogue.match(antenna, preferred, revision.deviceId(), newDevice));
        });
        uses.unused().forEach(em::remove);

        var groups = new PartList<>(em, revision, stored.groups(), GroupEntity::new);
        groups.match(
                Objects.requireNonNullElse(device.simultaneous(), List.of()), GroupEntity::keyOf, GroupEntity::set);
        groups.unused().forEach(em::remove);
    }

    /** What the revision had is held still by its device's lock. */
    private static <T> List<T> added(Stream<T> now, Stream<?> before) {
        Set<?> had = before.collect(Collectors.toSet());
        return now.filter(each -> !had.contains(each)).toList();
    }

    private void writeRadios(RevisionEntity revision, Stored stored, List<Radio> values) {
        Map<RadioEntity, List<ModeEntity>> storedModes =
                stored.modes().stream().collect(Collectors.groupingBy(ModeEntity::radio));
        var radios = new PartList<>(em, revision, stored.radios(), RadioEntity::new);
        List<RadioEntity> rows = radios.match(values, Radio::name, RadioEntity::set);
        for (int i = 0; i < rows.size(); i++) {
            RadioEntity radio = rows.get(i);
            var modes = new PartList<>(em, revision, storedModes.getOrDefault(radio, List.of()), ModeEntity::new);
            modes.match(values.get(i).modes(), Mode::name, (row, mode) -> row.set(radio, mode));
            modes.unused().forEach(em::remove);
        }
        for (RadioEntity radio : radios.unused()) {
            storedModes.getOrDefault(radio, List.of()).forEach(em::remove);
            em.remove(radio);
        }
    }

    private <E extends RevisionPart> List<E> rows(Class<E> type, RevisionEntity revision) {
        return em.createQuery(
                        "from " + type.getSimpleName() + " p where p.revision = :revision order by p.position", type)
                .setParameter("revision", revision)
                .setFlushMode(FlushModeType.COMMIT)
                .getResultList();
    }
}
