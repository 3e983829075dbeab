package dev.farfield.persistence.device;

import dev.farfield.core.quantity.Band;
import dev.farfield.persistence.module.LibraryModule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a module is to go into a host.
 *
 * @param bands those that the host uses
 * @param cableLossDb of each catalogue antenna that the host takes in with it
 */
public record ModuleFit(long moduleId, List<BandUse> bands, double cableLossDb) {
    /**
     * One band of one of the module's radios, and its antenna.
     *
     * @param antennaId a catalogue antenna; null for one that the device has, or for none
     * @param antenna the name of an antenna that the device has; may be empty
     */
    public record BandUse(String radio, Band band, @Nullable Long antennaId, String antenna) {}

    /** Every band of the module on one catalogue antenna, or on none. */
    public static ModuleFit whole(LibraryModule entry, @Nullable Long antennaId, double cableLossDb) {
        return new ModuleFit(
                entry.id(),
                entry.module().bands().stream()
                        .map(band -> new BandUse(band.radio(), band.band(), antennaId, ""))
                        .toList(),
                cableLossDb);
    }
}
