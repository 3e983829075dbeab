package dev.farfield.persistence.device;

import static dev.farfield.persistence.Sql.distance;
import static dev.farfield.persistence.Sql.numbers;
import static dev.farfield.persistence.Sql.texts;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Distance;
import dev.farfield.persistence.antenna.GainColumns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Collects the rows of many revisions and assembles their inputs. Columns are read by position, for speed. */
final class InputRows {
    static final String REVISIONS = """
            select id, device_id, version, state, model, manufacturer, fcc_id, ic_number, label, distance_cm,
                environment, reflection_factor, extremity, spacing_cm, rule_sets, all_together, description, pmn, hvin, fvin
            from revision where id = any(?)""";
    static final String ANTENNAS = """
            select u.revision_id, u.antenna_id, u.name, u.cable_loss_db,
                coalesce(u.frozen_maker, a.maker), coalesce(u.frozen_part_number, a.part_number),
                coalesce(u.frozen_type, a.type),
                case when u.frozen_gain_dbi is null then a.size_cm else u.frozen_size_cm end,
                coalesce(u.frozen_gain_from_mhz, a.gain_from_mhz), coalesce(u.frozen_gain_to_mhz, a.gain_to_mhz),
                coalesce(u.frozen_gain_dbi, a.gain_dbi), u.alternative_to
            from antenna_use u join antenna a on a.id = u.antenna_id
            where u.revision_id = any(?) order by u.position""";
    static final String RADIOS =
            "select revision_id, id, name, module_fcc_id from radio where revision_id = any(?) order by position";
    static final String MODES =
            "select " + ModeEntity.COLUMNS + " from mode where revision_id = any(?) order by revision_id, position";
    static final String GROUPS =
            "select revision_id, radios from simultaneous_group where revision_id = any(?) order by position";

    private record Head(
            long deviceId,
            long version,
            RevisionState state,
            Identity identity,
            Exposure exposure,
            List<String> ruleSets,
            boolean allTogether) {}

    private record Use(long catalogueId, Antenna antenna) {}

    private record RadioRow(long id, String name, String moduleFccId) {}

    private final Map<Long, Head> heads = new HashMap<>();
    private final Map<Long, List<Use>> uses = new HashMap<>();
    private final Map<Long, List<RadioRow>> radios = new HashMap<>();
    private final Map<Long, List<Mode>> modesByRadio = new HashMap<>();
    private final Map<Long, List<List<String>>> groups = new HashMap<>();
    private final Map<String, List<String>> nameLists = new HashMap<>();

    void addRevision(ResultSet row) throws SQLException {
        Identity identity = new Identity(
                row.getString(5),
                row.getString(6),
                row.getString(7),
                row.getString(8),
                row.getString(9),
                row.getString(17),
                row.getString(18),
                row.getString(19),
                row.getString(20));
        Exposure exposure = new Exposure(
                Distance.ofCentimetres(row.getDouble(10)),
                Environment.parse(row.getString(11)),
                row.getDouble(12),
                row.getBoolean(13),
                distance(row, 14));
        heads.put(
                row.getLong(1),
                new Head(
                        row.getLong(2),
                        row.getLong(3),
                        RevisionState.parse(row.getString(4)),
                        identity,
                        exposure,
                        texts(row, 15),
                        row.getBoolean(16)));
    }

    void addAntenna(ResultSet row) throws SQLException {
        List<BandGain> gains = GainColumns.gains(numbers(row, 9), numbers(row, 10), numbers(row, 11));
        Antenna antenna = new Antenna(
                row.getString(3),
                row.getString(5),
                row.getString(6),
                row.getString(7),
                distance(row, 8),
                row.getDouble(4),
                gains,
                row.getString(12));
        add(uses, row, new Use(row.getLong(2), antenna));
    }

    void addRadio(ResultSet row) throws SQLException {
        add(radios, row, new RadioRow(row.getLong(2), row.getString(3), row.getString(4)));
    }

    void addMode(ResultSet row) throws SQLException {
        add(modesByRadio, row, ModeEntity.read(row, this::names));
    }

    void addGroup(ResultSet row) throws SQLException {
        add(groups, row, texts(row, 2));
    }

    boolean hasVersion(long revisionId, long version) {
        Head head = heads.get(revisionId);
        return head != null && head.version() == version;
    }

    RevisionInputs assemble(long id) {
        Head head = Objects.requireNonNull(heads.get(id));
        List<Antenna> antennas = new ArrayList<>();
        Map<String, Long> catalogueIds = new HashMap<>();
        for (Use use : uses.getOrDefault(id, List.of())) {
            antennas.add(use.antenna());
            catalogueIds.put(use.antenna().name(), use.catalogueId());
        }
        List<Radio> withModes = radios.getOrDefault(id, List.of()).stream()
                .map(radio ->
                        new Radio(radio.name(), radio.moduleFccId(), modesByRadio.getOrDefault(radio.id(), List.of())))
                .toList();
        List<List<String>> simultaneous = head.allTogether() ? null : groups.getOrDefault(id, List.of());
        Device device =
                new Device(head.identity(), head.exposure(), head.ruleSets(), antennas, withModes, simultaneous);
        return new RevisionInputs(id, head.deviceId(), head.version(), head.state(), device, Map.copyOf(catalogueIds));
    }

    // Modes repeat the same few lists.
    private List<String> names(String lines) {
        return nameLists.computeIfAbsent(lines, text -> List.copyOf(text.lines().toList()));
    }

    private static <T> void add(Map<Long, List<T>> byOwner, ResultSet row, T value) throws SQLException {
        byOwner.computeIfAbsent(row.getLong(1), owner -> new ArrayList<>()).add(value);
    }
}
