package dev.farfield.persistence.antenna;

import dev.farfield.core.device.Antenna;
import dev.farfield.persistence.Sql;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the catalogue entry for each antenna that one action stores. It adds entries, and never alters one. */
public final class CatalogueMatcher {

    private final EntityManager em;
    private final Sql sql;
    private final Map<Antenna, Optional<AntennaEntity>> shared = new HashMap<>();
    private final List<Long> added = new ArrayList<>();

    public CatalogueMatcher(EntityManager em, Sql sql) {
        this.em = em;
        this.sql = sql;
    }

    /**
     * The preferred entry if it has these figures, else an identical one, else a new one. Without a part number, equal
     * figures do not make two antennas one: only an entry of the same name that was added to the catalogue by itself,
     * or is the device's own, will do, and a new one is the device's own.
     */
    public AntennaEntity match(Antenna antenna, @Nullable Long preferredId, long deviceId, boolean newDevice) {
        if (preferredId != null) {
            AntennaEntity preferred = em.find(AntennaEntity.class, preferredId);
            if (CatalogueAntenna.samePart(preferred.value().antenna(), antenna)) {
                return preferred;
            }
        }
        Antenna part = antenna.asPart();
        if (CatalogueParts.numbered(part)) {
            return shared.computeIfAbsent(
                            part.withName(part.partNumber()),
                            key -> identical(
                                            part,
                                            "part_number <> '' and lower(part_number) = lower(?)",
                                            part.partNumber())
                                    .or(() -> Optional.of(add(part, deviceId))))
                    .orElseThrow();
        }
        return shared.computeIfAbsent(
                        part,
                        key -> identical(part, "part_number = '' and device_id is null and name = ?", part.name()))
                .or(() -> newDevice
                        ? Optional.empty()
                        : identical(part, "device_id = ? and name = ?", deviceId, part.name()))
                .orElseGet(() -> add(part, deviceId));
    }

    public List<Long> added() {
        return List.copyOf(added);
    }

    private Optional<AntennaEntity> identical(Antenna antenna, String condition, Object... values) {
        List<@Nullable Object> arguments = new ArrayList<>();
        arguments.add(GainColumns.dbi(antenna));
        arguments.add(GainColumns.fromMhz(antenna));
        arguments.add(GainColumns.toMhz(antenna));
        arguments.add(antenna.size() == null ? null : antenna.size().centimetres());
        arguments.addAll(List.of(antenna.maker(), antenna.partNumber(), antenna.type()));
        arguments.addAll(List.of(values));
        String query = """
                select id from antenna
                where gain_dbi = ? and gain_from_mhz = ? and gain_to_mhz = ? and size_cm is not distinct from ?::float8
                    and maker = ? and part_number = ? and type = ? and not archived and %s
                order by id for share""".formatted(condition);
        return sql.first(query, row -> row.getLong(1), arguments.toArray())
                .map(id -> em.getReference(AntennaEntity.class, id));
    }

    private AntennaEntity add(Antenna antenna, long deviceId) {
        AntennaEntity entity = AntennaEntity.of(antenna, deviceId);
        em.persist(entity);
        added.add(entity.getId());
        return entity;
    }
}
