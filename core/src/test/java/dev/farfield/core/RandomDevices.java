package dev.farfield.core;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.Coverage;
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

    /** The same with alternatives, and with modes that are measured, tested, left out, without a gain or at their own distance. */
    public static Device mixed(long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        Device plain = of(seed);
        Device device = plain.withAntennas(List.of(
                plain.antennas().getFirst(),
                Samples.antenna("B", random.nextDouble(-8, 14)).withAlternativeTo("A")));
        return Coverage.settled(
                withEachMode(device, mode -> {
                    Mode varied = switch (random.nextInt(6)) {
                        case 0 ->
                            Samples.fields(
                                            List.of("0.05", "0.11-0.205", "6.78", "13.56")
                                                    .get(random.nextInt(4)),
                                            random.nextDouble(1, 70),
                                            random.nextDouble(0.01, 1.5))
                                    .withName(mode.name());
                        case 1 -> mode.with(ModeField.ANTENNAS, List.of());
                        case 2 ->
                            mode.withEvaluations(device.ruleSets().stream()
                                    .map(id -> new OutsideResult(id, random.nextDouble(1.8), 1.6, "W/kg", "SAR 7"))
                                    .toList());
                        default -> mode;
                    };
                    varied = random.nextInt(3) == 0
                            ? Samples.at(
                                    varied, random.nextInt(6) == 0 ? 0 : DISTANCES[random.nextInt(DISTANCES.length)])
                            : varied;
                    return random.nextInt(4) == 0 ? varied.with(ModeField.NOT_IN, List.of("ca", "eu")) : varied;
                }),
                null);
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
