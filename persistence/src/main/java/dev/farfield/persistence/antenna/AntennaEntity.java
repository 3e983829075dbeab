package dev.farfield.persistence.antenna;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.quantity.Distance;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.util.List;
import org.hibernate.envers.Audited;
import org.hibernate.envers.NotAudited;
import org.jspecify.annotations.Nullable;

/** A row of the antenna catalogue. */
@Entity
@Table(name = "antenna")
@Audited
public class AntennaEntity {
    @Id
    @GeneratedValue(generator = "antenna_seq")
    @SequenceGenerator(name = "antenna_seq", sequenceName = "antenna_seq", allocationSize = 1)
    private long id;

    @Version
    private long version;

    private String name;
    private String maker;
    private String partNumber;
    private String type;
    private @Nullable Double sizeCm;
    private double[] gainFromMhz;
    private double[] gainToMhz;
    private double[] gainDbi;
    private boolean archived;

    @NotAudited
    private @Nullable Long deviceId;

    protected AntennaEntity() {}

    /** Takes the device that brings it in, if any. */
    static AntennaEntity of(Antenna antenna, @Nullable Long deviceId) {
        AntennaEntity entity = new AntennaEntity();
        entity.deviceId = deviceId;
        entity.set(antenna);
        return entity;
    }

    public long getId() {
        return id;
    }

    public CatalogueAntenna value() {
        Distance size = sizeCm == null ? null : Distance.ofCentimetres(sizeCm);
        List<BandGain> gains = GainColumns.gains(gainFromMhz, gainToMhz, gainDbi);
        return new CatalogueAntenna(
                id, version, new Antenna(name, maker, partNumber, type, size, 0, gains), archived, deviceId);
    }

    public void set(Antenna antenna) {
        name = antenna.name();
        maker = antenna.maker();
        partNumber = antenna.partNumber();
        type = antenna.type();
        sizeCm = antenna.size() == null ? null : antenna.size().centimetres();
        gainFromMhz = GainColumns.fromMhz(antenna);
        gainToMhz = GainColumns.toMhz(antenna);
        gainDbi = GainColumns.dbi(antenna);
        if (CatalogueParts.numbered(antenna)) {
            deviceId = null;
        }
    }

    void setArchived(boolean archived) {
        this.archived = archived;
    }
}
