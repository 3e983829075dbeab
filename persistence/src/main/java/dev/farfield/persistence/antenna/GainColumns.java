package dev.farfield.persistence.antenna;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import java.util.List;
import java.util.stream.IntStream;

/** An antenna's gains as the three arrays that the database keeps, one element per band. */
public final class GainColumns {
    private GainColumns() {}

    public static double[] fromMhz(Antenna antenna) {
        return antenna.gains().stream()
                .mapToDouble(each -> each.band().fromMHz())
                .toArray();
    }

    public static double[] toMhz(Antenna antenna) {
        return antenna.gains().stream().mapToDouble(each -> each.band().toMHz()).toArray();
    }

    public static double[] dbi(Antenna antenna) {
        return antenna.gains().stream().mapToDouble(each -> each.gain().dBi()).toArray();
    }

    public static List<BandGain> gains(double[] fromMhz, double[] toMhz, double[] dbi) {
        return IntStream.range(0, dbi.length)
                .mapToObj(i -> BandGain.of(fromMhz[i], toMhz[i], dbi[i]))
                .toList();
    }
}
