package dev.farfield.core.module;

import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Radio;
import dev.farfield.core.internal.Require;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Gain;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a module's grant asks of its hosts.
 *
 * @param maxGains the largest antenna gain in each band, after cable loss
 * @param leastDistance null where the grant states none
 * @param withOthers whether it may transmit together with radios that are not its own
 */
public record GrantConditions(
        List<BandGain> maxGains, @Nullable Distance leastDistance, boolean withOthers) {
    /** Conditions that every host meets. */
    public static final GrantConditions NONE = new GrantConditions(List.of(), null, true);

    public GrantConditions {
        maxGains = List.copyOf(maxGains);
        Require.distinct("maxGains[%d]", maxGains, limit -> limit.band().toString(), "band");
    }

    /** A first guess from a device that was assessed: its gains and its distance, and transmitting alone. */
    public static GrantConditions asAssessed(Device device, List<Radio> radios) {
        Map<Band, BandGain> gains = new LinkedHashMap<>();
        radios.stream().flatMap(radio -> radio.modes().stream()).forEach(mode -> {
            for (String name : mode.antennas()) {
                double dBi = Levels.tidy(device.antenna(name).orElseThrow().netGainDbi(mode.band()));
                gains.merge(
                        mode.band(),
                        new BandGain(mode.band(), Gain.ofDbi(dBi)),
                        (one, other) -> one.gain().dBi() > dBi ? one : other);
            }
        });
        return new GrantConditions(
                List.copyOf(gains.values()), device.exposure().distance(), false);
    }

    /** The limit that is stated for exactly this band, as cellular bands overlap; or else all that reach into it. */
    public List<BandGain> limitsIn(Band band) {
        List<BandGain> exact =
                maxGains.stream().filter(limit -> limit.band().equals(band)).toList();
        return exact.isEmpty()
                ? maxGains.stream().filter(limit -> limit.band().overlaps(band)).toList()
                : exact;
    }
}
