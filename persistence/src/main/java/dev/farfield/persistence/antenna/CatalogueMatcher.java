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
    private final Map<Antenna, AntennaEntity> matched = new HashMap<>();
    private final List<Long> added = new ArrayList<>();

    public CatalogueMatcher(EntityManager em, Sql sql) {
        this.em = em;
        this.sql = sql;
    }

    /** The preferred entry if it has these figures, else an identical one, else a new one. */
    public AntennaEntity match(Antenna antenna, @Nullable Long preferredId) {
        if (preferredId != null) {
            AntennaEntity preferred = em.find(AntennaEntity.class, preferredId);
            if (CatalogueAntenna.samePart(preferred.value().antenna(), antenna)) {
                return preferred;
            }
        }
        // Equal gains alone do not make two antennas one: without a part number, the name must agree too.
        Antenna key = antenna.withCableLossDb(0)
                .withName(antenna.partNumber().isEmpty() ? antenna.name() : antenna.partNumber());
        return matched.computeIfAbsent(key, unused -> identical(antenna).orElseGet(() -> add(antenna)));
    }

    public List<Long> added() {
        return List.copyOf(added);
    }

    private Optional<AntennaEntity> identical(Antenna antenna) {
        return sql.first(
                        """
                select id from antenna
                where gain_dbi = ? and gain_from_mhz = ? and gain_to_mhz = ? and size_cm is not distinct from ?::float8
                    and maker = ? and part_number = ? and type = ? and (name = ? or part_number <> '') and not archived
                order by id""",
                        row -> row.getLong(1),
                        GainColumns.dbi(antenna),
                        GainColumns.fromMhz(antenna),
                        GainColumns.toMhz(antenna),
                        antenna.size() == null ? null : antenna.size().centimetres(),
                        antenna.maker(),
                        antenna.partNumber(),
                        antenna.type(),
                        antenna.name())
                .map(id -> em.getReference(AntennaEntity.class, id));
    }

    private AntennaEntity add(Antenna antenna) {
        AntennaEntity entity = AntennaEntity.of(antenna);
        em.persist(entity);
        added.add(entity.getId());
        return entity;
    }
}
