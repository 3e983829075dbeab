package dev.farfield.persistence.device;

import dev.farfield.core.device.Antenna;
import dev.farfield.persistence.antenna.AntennaEntity;
import dev.farfield.persistence.antenna.GainColumns;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

/** A catalogue antenna as one revision uses it. */
@Entity
@Table(name = "antenna_use")
@Audited
@SuppressWarnings("UnusedVariable") // Hibernate writes the fields; they are read back in bulk, with SQL.
public class AntennaUseEntity extends RevisionPart {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private AntennaEntity antenna;

    private String name;
    private double cableLossDb;
    private String alternativeTo;

    private @Nullable String frozenMaker;
    private @Nullable String frozenPartNumber;
    private @Nullable String frozenType;
    private @Nullable Double frozenSizeCm;
    private double @Nullable [] frozenGainFromMhz;
    private double @Nullable [] frozenGainToMhz;
    private double @Nullable [] frozenGainDbi;

    @Override
    String key() {
        return name;
    }

    /** Null until the row is first set. */
    @Nullable
    Long antennaId() {
        return antenna == null ? null : antenna.getId();
    }

    void set(Antenna use, AntennaEntity entry) {
        antenna = entry;
        name = use.name();
        cableLossDb = use.cableLossDb();
        alternativeTo = use.alternativeTo();
    }

    /** Stops following the catalogue. */
    void freeze(Antenna figures) {
        frozenMaker = figures.maker();
        frozenPartNumber = figures.partNumber();
        frozenType = figures.type();
        frozenSizeCm = figures.size() == null ? null : figures.size().centimetres();
        frozenGainFromMhz = GainColumns.fromMhz(figures);
        frozenGainToMhz = GainColumns.toMhz(figures);
        frozenGainDbi = GainColumns.dbi(figures);
    }
}
