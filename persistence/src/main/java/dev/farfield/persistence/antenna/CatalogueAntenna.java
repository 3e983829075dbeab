package dev.farfield.persistence.antenna;

import dev.farfield.core.device.Antenna;

/** An antenna in the catalogue. Its cable loss is zero: that belongs to each use. */
public record CatalogueAntenna(long id, long version, Antenna antenna, boolean archived) {

    /** Whether the two describe the same part, whatever each is called and however it is cabled. */
    public static boolean samePart(Antenna one, Antenna other) {
        return inPlaceOf(one, other).equals(other);
    }

    /** This part under the name and cable loss of a use. */
    public Antenna inPlaceOf(Antenna use) {
        return inPlaceOf(antenna, use);
    }

    public static Antenna inPlaceOf(Antenna part, Antenna use) {
        return part.withName(use.name()).withCableLossDb(use.cableLossDb());
    }
}
