package dev.farfield.core;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.rules.RuleBook;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Devices of every kind, each made from a seed. */
public final class RandomDevices {
    private static final List<String> BANDS = List.of(
            "0.2-0.5",
            "1-2",
            "13.56",
            "14-50",
            "80-160",
            "300-450",
            "699-716",
            "902-928",
            "1400-2100",
            "2402-2480",
            "5150-5850",
            "5925-7125",
            "60000");
    private static final double[] DISTANCES = {0.2, 0.5, 1.26, 4.9, 8, 19.9, 20, 20, 35, 120, 1000};

    private RandomDevices() {}

    public static Device of(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Radio> radios = IntStream.range(0, 1 + random.nextInt(3))
                .mapToObj(r -> Radio.of(
                        "R" + r,
                        IntStream.range(0, 1 + random.nextInt(3))
                                .mapToObj(m -> mode("M" + m, random))
                                .toList()))
                .toList();
        Exposure exposure = new Exposure(
                Distance.ofCentimetres(DISTANCES[random.nextInt(DISTANCES.length)]),
                random.nextInt(4) == 0 ? Environment.OCCUPATIONAL : Environment.GENERAL,
                random.nextInt(4) == 0 ? 2.56 : 1,
                random.nextInt(4) == 0,
                random.nextInt(4) == 0 ? Distance.ofCentimetres(3) : null);
        List<List<String>> groups =
                radios.size() == 3 && random.nextBoolean() ? List.of(List.of("R0", "R1"), List.of("R1", "R2")) : null;
        return new Device(
                Identity.of("Random"),
                exposure,
                RuleBook.standard().ids(),
                List.of(Samples.antenna("A", random.nextDouble(-8, 14))),
                radios,
                groups);
    }

    public static Device withEachMode(Device device, UnaryOperator<Mode> change) {
        return device.withRadios(device.radios().stream()
                .map(radio -> radio.withModes(radio.modes().stream().map(change).toList()))
                .toList());
    }

    private static Mode mode(String name, SplittableRandom random) {
        String band = BANDS.get(random.nextInt(BANDS.size()));
        double dBm = random.nextDouble(-15, random.nextBoolean() ? 10 : 36);
        Mode mode = random.nextInt(4) == 0 ? Samples.eirp(band, dBm) : Samples.conducted(band, dBm);
        return mode.withName(name).withDuty(random.nextBoolean() ? 100 : random.nextDouble(1, 100), "");
    }
}
