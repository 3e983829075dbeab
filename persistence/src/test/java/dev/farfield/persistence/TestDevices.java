package dev.farfield.persistence;

import static dev.farfield.persistence.TestLab.ENGINEER;
import static dev.farfield.persistence.TestLab.REVIEWER;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Power;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Drafts;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.review.CautionToAcknowledge;
import dev.farfield.persistence.review.Decision;
import dev.farfield.persistence.review.Reviews;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Devices for tests, and short ways to change and approve them. */
public final class TestDevices {
    public static final Band WIFI = Band.ofMegahertz(2412, 2462);

    private TestDevices() {}

    public static Antenna antenna(String name, double dBi) {
        return Antenna.of(name, List.of(BandGain.of(2400, 2500, dBi)));
    }

    /** One Wi-Fi mode at 20 dBm on a 2 dBi antenna that is named after the model, under fcc and ised-6. It passes. */
    public static Device device(String model) {
        return device(model, antenna(model + " antenna", 2), 1);
    }

    public static Device device(String model, Antenna antenna, int modes) {
        List<Mode> all = IntStream.rangeClosed(1, modes)
                .mapToObj(n ->
                        Mode.of("Mode " + n, WIFI, new ModePower.Conducted(Power.ofDbm(20)), List.of(antenna.name())))
                .toList();
        return Device.of(Identity.of(model))
                .withRuleSets(List.of("fcc", "ised-6"))
                .withAntennas(List.of(antenna))
                .withRadios(List.of(Radio.of("Wi-Fi", all)));
    }

    /** Sets the power of the first mode. */
    public static Device withPower(Device device, double dBm) {
        return withModes(
                device,
                modes -> modes.set(
                        0,
                        modes.getFirst()
                                .withPower(
                                        new ModePower.Conducted(Power.ofDbm(dBm)),
                                        modes.getFirst().antennas())));
    }

    /** Changes the modes of the first radio. */
    public static Device withModes(Device device, Consumer<List<Mode>> change) {
        List<Radio> radios = new ArrayList<>(device.radios());
        List<Mode> modes = new ArrayList<>(radios.getFirst().modes());
        change.accept(modes);
        radios.set(0, radios.getFirst().withModes(modes));
        return device.withRadios(radios);
    }

    public static Revision create(TestLab lab, Device device) {
        return lab.get(Devices.class).create(ENGINEER, device, null);
    }

    public static Revision edit(TestLab lab, Revision draft, Device inputs) {
        return lab.get(Drafts.class).edit(ENGINEER, draft.deviceId(), draft.label(), draft.version(), inputs, null);
    }

    public static Revision reload(TestLab lab, Revision revision) {
        return lab.get(Revisions.class).load(revision.id());
    }

    public static Revision submit(TestLab lab, Revision draft) {
        return lab.get(Reviews.class).submitTo(ENGINEER, draft.deviceId(), draft.label(), draft.version(), null, null);
    }

    /** Submits a draft and approves it, whatever its verdict. */
    public static Revision approve(TestLab lab, Revision draft) {
        Revision submitted = submit(lab, draft);
        return lab.get(Reviews.class)
                .approve(
                        REVIEWER, draft.deviceId(), draft.label(), submitted.version(), acknowledging(submitted, true));
    }

    public static Decision acknowledging(Revision revision, boolean nonPassingConfirmed) {
        Set<String> keys = CautionToAcknowledge.in(revision.result()).stream()
                .map(CautionToAcknowledge::key)
                .collect(Collectors.toSet());
        return new Decision(keys, nonPassingConfirmed, null);
    }
}
