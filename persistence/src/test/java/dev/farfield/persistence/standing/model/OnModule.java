package dev.farfield.persistence.standing.model;

import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.Radio;
import dev.farfield.core.module.GrantConditions;
import dev.farfield.core.module.RadioModule;
import dev.farfield.core.quantity.Power;
import dev.farfield.persistence.TestDevices;
import java.util.ArrayList;
import java.util.List;

/**
 * A module's figures: its one mode's power, and that of a second mode in the same band, or null.
 * How a host follows them is worked out here, with none of Farfield's code.
 */
record OnModule(int dBm, Integer boost) {
    RadioModule module(String name) {
        List<Mode> modes = new ArrayList<>(List.of(mode("Mode 1", dBm)));
        if (boost != null) {
            modes.add(mode("Boost", boost));
        }
        return new RadioModule(name, "", name, "", List.of(Radio.of("Wi-Fi", modes)), GrantConditions.NONE);
    }

    /** The facts of a host that was built on these figures, once the module has the others. */
    Facts follow(Facts host, OnModule now) {
        if (!host.onModule()) {
            return host;
        }
        int power = host.dBm() > dBm
                ? Math.max(host.dBm(), now.dBm)
                : host.dBm() == dBm ? now.dBm : Math.min(now.dBm, host.dBm() + Math.max(0, now.dBm - dBm));
        boolean boosted = host.boost() != null || boost == null || (now.boost != null && now.boost > boost);
        return host.withModes(power, boosted ? now.boost : null);
    }

    /** How a host differs from these figures: empty if it does not. */
    List<Object> departures(Facts host) {
        List<Object> ways = new ArrayList<>();
        if (host.onModule() && host.dBm() != dBm) {
            ways.add(List.of(host.dBm(), dBm));
        }
        if (host.onModule() && host.boost() == null && boost != null && boost > dBm) {
            ways.add(boost);
        }
        return ways;
    }

    /** Whether the change to the other figures means anything for a host. */
    boolean touches(Facts host, OnModule now) {
        Facts followed = follow(host, now);
        return !followed.equals(host) || !now.departures(followed).equals(departures(host));
    }

    private static Mode mode(String name, int dBm) {
        return Mode.of(name, TestDevices.WIFI, new ModePower.Conducted(Power.ofDbm(dBm)), List.of());
    }
}
