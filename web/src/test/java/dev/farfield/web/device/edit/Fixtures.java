package dev.farfield.web.device.edit;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Power;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

final class Fixtures {
    static final Device GATEWAY = Device.of(Identity.of("Gateway"))
            .withAntennas(List.of(antenna("PCB", 2400, 2500), antenna("PCB + whip, 5 GHz", 5150, 5850)))
            .withRadios(List.of(
                    Radio.of("Wi-Fi", List.of(conducted("b", 20), conducted("g", 18))),
                    Radio.of("Zigbee", List.of(conducted("O-QPSK", 4)))))
            .withSimultaneous(List.of(List.of("Wi-Fi", "Zigbee")));

    private Fixtures() {}

    /** Names and values in turn. The edit is to Wi-Fi's mode b unless they say otherwise. */
    static Typed typed(String... pairs) {
        Map<String, String> fields = new HashMap<>(Map.of("radio", "Wi-Fi", "mode", "b"));
        for (int i = 0; i < pairs.length; i += 2) {
            fields.put(pairs[i], pairs[i + 1]);
        }
        return new Typed(fields);
    }

    static Mode first(Device device) {
        return device.radios().getFirst().modes().getFirst();
    }

    private static Antenna antenna(String name, double from, double to) {
        return Antenna.of(name, List.of(BandGain.of(from, to, 2)));
    }

    private static Mode conducted(String name, double dbm) {
        return Mode.of(name, Band.ofMegahertz(2412, 2462), new ModePower.Conducted(Power.ofDbm(dbm)), List.of("PCB"));
    }
}
