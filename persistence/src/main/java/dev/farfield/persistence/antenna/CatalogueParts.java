package dev.farfield.persistence.antenna;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Caution;
import dev.farfield.core.evaluation.Result;
import dev.farfield.persistence.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Entries with the same part number. The catalogue's part is the oldest of them that is not archived; the others come
 * from files and edits that gave the part other figures.
 */
@ApplicationScoped
public class CatalogueParts {
    private static final Pattern NO_NUMBER =
            Pattern.compile("(?i)\\W*(n/?a|n\\.a|none|tbd|unknown)?\\W*", Pattern.UNICODE_CHARACTER_CLASS);
    private static final String SAME_NUMBER = """
            from antenna part join antenna other on other.id > part.id
                and lower(other.part_number) = lower(part.part_number) and other.part_number <> '' and part.part_number <> ''
                and (lower(other.maker) = lower(part.maker) or other.maker = '' or part.maker = '')
                and other.device_id is null and part.device_id is null
            """;

    @Inject
    Sql sql;

    /** What tables write for no part number, such as "N/A" or a dash, is none. */
    public static boolean numbered(Antenna antenna) {
        return !NO_NUMBER.matcher(antenna.partNumber()).matches();
    }

    /**
     * A draft's result, with a caution for each antenna whose gain or size is not that of the catalogue's part. Without
     * a number, its part is the entry of the same name, open to all, that its device has used.
     */
    public Result cautioned(Result result, Device device, Map<String, Long> catalogueIds) {
        if (catalogueIds.isEmpty()) {
            return result;
        }
        Map<Long, Antenna> parts = new HashMap<>();
        sql.each(
                "(select distinct on (other.id) other.id as other_id, part.* " + SAME_NUMBER + """
                        where other.id = any(?) and not part.archived order by other.id, part.id)
                        union all
                        select other.id, part.* from antenna other
                        join antenna part on part.name = other.name and part.part_number = '' and part.device_id is null
                        where other.id = any(?) and not part.archived and exists (
                            select from revision r join antenna_use_audit u on u.revision_id = r.id
                            where r.device_id = other.device_id and u.antenna_id = part.id offset 0)""",
                row -> parts.put(
                        row.getLong("other_id"), CatalogueAntenna.read(row).antenna()),
                Sql.ids(catalogueIds.values()),
                Sql.ids(catalogueIds.values()));
        Result cautioned = result;
        for (Antenna use : device.antennas()) {
            Antenna part = parts.get(catalogueIds.get(use.name()));
            if (part != null && !sameFigures(part, use)) {
                String differences =
                        AntennaFields.differences(use.withGains(part.gains()).withSize(part.size()), use);
                cautioned = cautioned.withCaution(new Caution(
                        "catalogue-part",
                        "Antenna %s departs from the catalogue's part %s%s, and does not follow changes to it."
                                .formatted(use.name(), numbered(part) ? part.partNumber() : part.name(), differences)));
            }
        }
        return cautioned;
    }

    /**
     * The entries that devices brought in for this part and that now agree with it. Nothing cautions against them, so
     * they have to change when it does.
     */
    public List<CatalogueAntenna> twinsOf(CatalogueAntenna part) {
        return sql.list("select other.* " + SAME_NUMBER + """
                        where part.id = ? and exists (
                            select from history_entry where new_antennas is not null and new_antennas @> array[other.id])""", CatalogueAntenna::read, part.id()).stream()
                .filter(other -> sameFigures(part.antenna(), other.antenna()))
                .toList();
    }

    private static boolean sameFigures(Antenna one, Antenna other) {
        return Set.copyOf(one.gains()).equals(Set.copyOf(other.gains())) && Objects.equals(one.size(), other.size());
    }
}
