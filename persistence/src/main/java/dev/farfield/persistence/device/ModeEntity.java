package dev.farfield.persistence.device;

import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.quantity.Power;
import dev.farfield.persistence.Json;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

/** A mode, whole in one row, so that an edit to it writes one row. {@link InputRows} reads it back. */
@Entity
@Table(name = "mode")
@Audited
@SuppressWarnings("UnusedVariable") // Hibernate writes the fields; they are read back in bulk, with SQL.
public class ModeEntity extends RevisionPart {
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

    private double toleranceDb;
    private String[] antennas;
    private boolean correlated;
    private double dutyPercent;
    private String dutyBasis;
    private @Nullable String evaluations;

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
        setPower(mode.power());
        toleranceDb = mode.toleranceDb();
        antennas = mode.antennas().toArray(String[]::new);
        correlated = mode.correlated();
        dutyPercent = mode.dutyPercent();
        dutyBasis = mode.dutyBasis();
        evaluations = mode.evaluations().isEmpty() ? null : Json.write(mode.evaluations());
    }

    private void setPower(ModePower given) {
        powerKind = given.kind();
        powerLevel = null;
        chainsDbm = null;
        fieldAtMetres = null;
        switch (given) {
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
