package dev.farfield.persistence.device;

import dev.farfield.core.device.MeasuredFields;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeOutput;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.file.DeviceTree;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Power;
import dev.farfield.persistence.Json;
import dev.farfield.persistence.Sql;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

/** A mode, whole in one row, so that an edit to it writes one row. {@link #read} reads it back. */
@Entity
@Table(name = "mode")
@Audited
@SuppressWarnings("UnusedVariable") // Hibernate writes the fields; they are read back in bulk, with SQL.
public class ModeEntity extends RevisionPart {
    /** Read by position, for speed. Lists of names come as lines: a JDBC array costs more than all the other columns. */
    static final String COLUMNS = """
        radio_id, name, from_mhz, to_mhz, power_kind, power_level, chains_dbm, field_at_m, measured_vm, measured_am,
        tolerance_db, array_to_string(antennas, chr(10)), correlated, duty_percent, duty_basis, evaluations,
        band_name, array_to_string(not_in, chr(10)), distance_cm""";

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private RadioEntity radio;

    private String name;
    private double fromMhz;
    private double toMhz;
    private String powerKind;
    private @Nullable Double powerLevel;
    private double @Nullable [] chainsDbm;

    @Column(name = "field_at_m")
    private @Nullable Double fieldAtMetres;

    private @Nullable Double measuredVm;
    private @Nullable Double measuredAm;
    private double toleranceDb;
    private String[] antennas;
    private boolean correlated;
    private double dutyPercent;
    private String dutyBasis;
    private @Nullable String evaluations;
    private String bandName;
    private String[] notIn;
    private @Nullable Double distanceCm;

    /** Reads a row of {@link #COLUMNS}, with a function that splits a list's lines. */
    static Mode read(ResultSet row, Function<String, List<String>> lines) throws SQLException {
        String json = row.getString(16);
        return new Mode(
                row.getString(2),
                Band.ofMegahertz(row.getDouble(3), row.getDouble(4)),
                output(row),
                row.getDouble(11),
                lines.apply(row.getString(12)),
                row.getBoolean(13),
                row.getDouble(14),
                row.getString(15),
                json == null
                        ? List.of()
                        : Stream.of(Json.read(json, Object[].class))
                                .map(DeviceTree::readOutsideResult)
                                .toList(),
                row.getString(17),
                lines.apply(row.getString(18)),
                Sql.distance(row, 19));
    }

    @Override
    String key() {
        return name;
    }

    RadioEntity radio() {
        return radio;
    }

    void set(RadioEntity owner, Mode mode) {
        radio = owner;
        name = mode.name();
        fromMhz = mode.band().fromMHz();
        toMhz = mode.band().toMHz();
        setOutput(mode.output());
        toleranceDb = mode.toleranceDb();
        antennas = mode.antennas().toArray(String[]::new);
        correlated = mode.correlated();
        dutyPercent = mode.dutyPercent();
        dutyBasis = mode.dutyBasis();
        evaluations = mode.evaluations().isEmpty()
                ? null
                : Json.write(mode.evaluations().stream().map(DeviceTree::write).toList());
        bandName = mode.bandName();
        notIn = mode.notIn().toArray(String[]::new);
        distanceCm = mode.distance() == null ? null : mode.distance().centimetres();
    }

    private static ModeOutput output(ResultSet row) throws SQLException {
        double level = row.getDouble(6);
        boolean chains = row.wasNull();
        return switch (row.getString(5)) {
            case "conducted" ->
                chains ? new ModePower.Chains(powers(row, 7)) : new ModePower.Conducted(Power.ofDbm(level));
            case "eirp" -> new ModePower.Eirp(Power.ofDbm(level));
            case "erp" -> new ModePower.Erp(Power.ofDbm(level));
            case "field" -> new ModePower.Field(level, row.getDouble(8));
            case "measured" -> new MeasuredFields(row.getObject(9, Double.class), row.getObject(10, Double.class));
            default -> throw new IllegalStateException("Unknown power kind " + row.getString(5));
        };
    }

    private static List<Power> powers(ResultSet row, int column) throws SQLException {
        return DoubleStream.of(Sql.numbers(row, column)).mapToObj(Power::ofDbm).toList();
    }

    private void setOutput(ModeOutput given) {
        powerKind = given.kind();
        powerLevel = null;
        chainsDbm = null;
        fieldAtMetres = null;
        measuredVm = null;
        measuredAm = null;
        switch (given) {
            case MeasuredFields fields -> {
                measuredVm = fields.eVm();
                measuredAm = fields.hAm();
            }
            case ModePower.Conducted conducted -> powerLevel = conducted.power().dBm();
            case ModePower.Eirp eirp -> powerLevel = eirp.power().dBm();
            case ModePower.Erp erp -> powerLevel = erp.power().dBm();
            case ModePower.Chains each ->
                chainsDbm = each.chains().stream().mapToDouble(Power::dBm).toArray();
            case ModePower.Field field -> {
                powerLevel = field.dBuVPerM();
                fieldAtMetres = field.atM();
            }
        }
    }
}
