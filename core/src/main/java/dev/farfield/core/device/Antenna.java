package dev.farfield.core.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.internal.Require;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Gain;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An antenna as a device uses it. The name, cable loss and alternative belong to the use; the rest describes the part.
 *
 * @param maker may be empty, as may the part number and type
 * @param size the largest dimension, which sets the far-field boundary
 * @param alternativeTo the name of the antenna that this one can replace; may be empty
 */
public record Antenna(
        String name,
        String maker,
        String partNumber,
        String type,
        @Nullable Distance size,
        double cableLossDb,
        List<BandGain> gains,
        String alternativeTo) {
    public Antenna {
        name = Require.name("name", name);
        maker = Require.text("maker", maker);
        partNumber = Require.text("partNumber", partNumber);
        type = Require.text("type", type);
        cableLossDb = Require.between("cableLossDb", cableLossDb, 0, 100, "dB");
        alternativeTo = Require.text("alternativeTo", alternativeTo);
        if (size != null && size.touching()) {
            throw new InvalidInputException("sizeCm", "must be above 0, not 0");
        }
        gains = List.copyOf(gains);
        if (gains.isEmpty()) {
            throw new InvalidInputException("gains", "needs a gain for at least one band");
        }
    }

    /** An antenna that is no alternative to another. */
    public Antenna(
            String name,
            String maker,
            String partNumber,
            String type,
            @Nullable Distance size,
            double cableLossDb,
            List<BandGain> gains) {
        this(name, maker, partNumber, type, size, cableLossDb, gains, "");
    }

    public static Antenna of(String name, List<BandGain> gains) {
        return new Antenna(name, "", "", "", null, 0, gains);
    }

    /** Whether there is a gain for every frequency of the band. */
    public boolean covers(Band band) {
        for (BandGain each : gains) {
            if (each.band().contains(band)) {
                return true;
            }
        }
        return band.coveredBy(gains.stream().map(BandGain::band).toList());
    }

    /** The highest gain among the bands that overlap the given one, before cable loss. */
    public Gain gainIn(Band band) {
        Gain highest = null;
        for (BandGain each : gains) {
            if (each.band().overlaps(band) && (highest == null || each.gain().dBi() > highest.dBi())) {
                highest = each.gain();
            }
        }
        if (highest == null) {
            throw new InvalidInputException("gains", "antenna \"" + name + "\" has no gain for " + band);
        }
        return highest;
    }

    /** Its highest gain in the band, less cable loss. */
    public double netGainDbi(Band band) {
        return gainIn(band).dBi() - cableLossDb;
    }

    /** The part alone, as a catalogue keeps it. */
    public Antenna asPart() {
        return new Antenna(name, maker, partNumber, type, size, 0, gains);
    }

    /** This part under the name, cable loss and alternative of a use. */
    public Antenna inPlaceOf(Antenna use) {
        return new Antenna(use.name, maker, partNumber, type, size, use.cableLossDb, gains, use.alternativeTo);
    }

    public Antenna withName(String name) {
        return new Antenna(name, maker, partNumber, type, size, cableLossDb, gains, alternativeTo);
    }

    public Antenna withSize(@Nullable Distance size) {
        return new Antenna(name, maker, partNumber, type, size, cableLossDb, gains, alternativeTo);
    }

    public Antenna withCableLossDb(double cableLossDb) {
        return new Antenna(name, maker, partNumber, type, size, cableLossDb, gains, alternativeTo);
    }

    public Antenna withGains(List<BandGain> gains) {
        return new Antenna(name, maker, partNumber, type, size, cableLossDb, gains, alternativeTo);
    }

    public Antenna withAlternativeTo(String alternativeTo) {
        return new Antenna(name, maker, partNumber, type, size, cableLossDb, gains, alternativeTo);
    }
}
