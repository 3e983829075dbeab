package dev.farfield.benchmark;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Power;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/** The generated devices. Each depends on its number alone, so the usual portfolio is the start of the large one. */
final class Portfolio {
    static final List<String> MARKETS = List.of("fcc", "ised-6", "eu");
    static final List<String> LABELS = List.of("A", "B", "C");
    static final int MODES = 30;
    static final String WIFI = "Wi-Fi";

    /** One device in this many is built on the shared antenna. */
    static final int SHARING_ONE_IN = 20;

    static final String SHARED_ANTENNA = "Shared dipole";

    private static final long SEED = 20_261_220;
    private static final List<String> PRODUCTS =
            List.of("Gateway", "Tracker", "Camera", "Router", "Meter", "Terminal", "Display", "Speaker");
    private static final List<String> WIFI_BANDS = List.of("2412-2462", "5180-5240", "5260-5320", "5745-5825");
    private static final List<String> WIFI_RATES = List.of("legacy", "HT20", "HT40", "HE20");
    private static final List<String> LTE_BANDS = List.of(
            "663-698",
            "699-716",
            "777-787",
            "814-849",
            "824-849",
            "1710-1755",
            "1710-1780",
            "1850-1910",
            "1850-1915",
            "2500-2570");
    private static final List<String> BLUETOOTH_RATES = List.of("BR", "EDR", "LE 1M", "LE 2M");

    private Portfolio() {}

    /** Revisions 0, 1 and 2 of a device differ in power. */
    static Device device(int number, int revision) {
        // Split, since neighbouring seeds would give the same stream one step apart.
        SplittableRandom random = new SplittableRandom(SEED + number).split();
        String model = "%s %c%c-%05d"
                .formatted(
                        PRODUCTS.get(random.nextInt(PRODUCTS.size())),
                        'A' + random.nextInt(26),
                        'A' + random.nextInt(26),
                        number);
        int maker = random.nextInt(300);
        Identity identity = new Identity(
                model,
                "Maker " + maker,
                "2A%03d-%05d".formatted(maker, number),
                "%d-%05d".formatted(20_000 + maker, number),
                LABELS.get(revision));
        boolean portable = random.nextInt(12) == 0;
        double level = portable ? random.nextDouble(-24, -10) : random.nextDouble(-6, 2.5);
        Antenna local =
                number % SHARING_ONE_IN == 1 ? sharedAntenna(3) : localAntenna("Wi-Fi antenna", random.nextInt(200));
        int part = random.nextInt(100);
        Antenna cellular = new Antenna(
                "LTE antenna " + part,
                "Antenna maker " + part % 9,
                "LTE-" + part,
                "Monopole",
                null,
                0.5,
                List.of(BandGain.of(617, 960, part % 30 / 10.0), BandGain.of(1710, 2690, 1 + part % 40 / 10.0)));
        SplittableRandom spread = random.split();
        Function<Double, Power> power =
                dBm -> Power.ofDbm(Math.rint((dBm + level + spread.nextDouble(-1.5, 0.5) + revision * 0.4) * 10) / 10);
        List<Radio> radios = List.of(
                wifi(local, power),
                Radio.of(
                        "LTE",
                        LTE_BANDS.stream()
                                .map(band -> mode("LTE " + band, band, cellular, power.apply(23.0)))
                                .toList()),
                Radio.of(
                        "Bluetooth",
                        BLUETOOTH_RATES.stream()
                                .map(rate -> mode(rate, "2402-2480", local, power.apply(8.0)))
                                .toList()));
        return new Device(
                identity,
                Exposure.at(Distance.ofCentimetres(portable ? 2.5 : 20)),
                MARKETS,
                List.of(local, cellular),
                radios,
                List.of(List.of(WIFI, "LTE"), List.of("Bluetooth", "LTE")));
    }

    static Antenna sharedAntenna(double dBi) {
        return new Antenna(
                SHARED_ANTENNA,
                "Antenna maker 0",
                "SD-1",
                "Dipole",
                null,
                0,
                List.of(BandGain.of(2400, 2500, dBi), BandGain.of(5150, 5850, dBi + 1)));
    }

    /** The name of a Wi-Fi mode that every device has, with one chain. */
    static String singleChainMode(SplittableRandom random) {
        return WIFI_BANDS.get(random.nextInt(WIFI_BANDS.size())) + " " + WIFI_RATES.getFirst();
    }

    private static Antenna localAntenna(String name, int part) {
        return new Antenna(
                name + " " + part,
                "Antenna maker " + part % 9,
                "WF-" + part,
                part % 2 == 0 ? "PCB trace" : "Dipole",
                null,
                0,
                List.of(BandGain.of(2400, 2500, part % 45 / 10.0), BandGain.of(5150, 5850, 1 + part % 50 / 10.0)));
    }

    private static Radio wifi(Antenna antenna, Function<Double, Power> power) {
        List<Mode> modes = new ArrayList<>();
        for (String band : WIFI_BANDS) {
            for (String rate : WIFI_RATES) {
                Mode mode = mode(band + " " + rate, band, antenna, power.apply(20.0));
                modes.add(
                        rate.equals(WIFI_RATES.getFirst())
                                ? mode
                                : mode.withPower(
                                        new ModePower.Chains(List.of(power.apply(18.0), power.apply(18.0))),
                                        List.of(antenna.name(), antenna.name())));
            }
        }
        return Radio.of(WIFI, modes);
    }

    private static Mode mode(String name, String band, Antenna antenna, Power power) {
        return Mode.of(name, Band.parse(band), new ModePower.Conducted(power), List.of(antenna.name()))
                .withToleranceDb(1);
    }
}
