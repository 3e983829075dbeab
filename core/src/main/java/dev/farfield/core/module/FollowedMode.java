package dev.farfield.core.module;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Carries a change of a module's mode over to a host's. A figure that the host left as it was follows. One that the host
 * lowered rises by as much as the module's, and one that it raised is never under the module's: the host's own figure
 * may have rested on the old one, so keeping it could show a pass that is no longer true.
 */
final class FollowedMode {
    private FollowedMode() {}

    /** The name stays: whether a new one is free is for the radio to say. */
    static Mode of(Device device, Mode host, Mode was, Mode now) {
        if (was.withName(now.name()).equals(now)) {
            return host;
        }
        if (host.measured() && Levels.strength(now) <= Levels.strength(was) + Levels.SLACK) {
            return host;
        }
        Mode source = powerOf(host, was, now);
        Band band = band(host.band(), was.band(), now.band());
        boolean moduleBand = band.equals(now.band())
                && (!band.equals(host.band()) || host.bandName().equals(was.bandName()));

        return host.toBuilder()
                .set(ModeField.BAND, band)
                .set(
                        ModeField.BAND_NAME,
                        moduleBand ? now.bandName() : host.withBand(band).bandName())
                .set(ModeField.OUTPUT, source.output())
                .set(ModeField.TOLERANCE, source.toleranceDb())
                .set(ModeField.ANTENNAS, antennas(device, host.antennas(), band, chains(host, was, now, source)))
                .set(ModeField.CORRELATED, host.correlated() == was.correlated() ? now.correlated() : host.correlated())
                .set(ModeField.DUTY, duty(host.dutyPercent(), was.dutyPercent(), now.dutyPercent()))
                .set(
                        ModeField.DUTY_BASIS,
                        host.dutyBasis().equals(was.dutyBasis()) ? now.dutyBasis() : host.dutyBasis())
                .build();
    }

    /** A mode that is new to the host, on the antennas of its neighbours and as near to people as the nearest of them. */
    static Mode added(Device device, Mode own, List<Mode> neighbours) {
        List<String> antennas = neighbours.stream()
                .filter(mode -> !mode.antennas().isEmpty() && cover(device, mode.antennas(), own.band()))
                .max(Comparator.comparingDouble(mode -> mode.antennas().stream()
                        .mapToDouble(name -> gain(device, name, own.band()))
                        .max()
                        .orElseThrow()))
                .map(Mode::antennas)
                .orElse(List.of());
        Distance usual = device.exposure().distance();
        Distance nearest = neighbours.stream()
                .map(mode -> Objects.requireNonNullElse(mode.distance(), usual))
                .min(Comparator.comparingDouble(Distance::centimetres))
                .orElse(usual);
        return own.toBuilder()
                .set(
                        ModeField.ANTENNAS,
                        antennas(device, antennas, own.band(), own.antennas().size()))
                .set(ModeField.DISTANCE, nearest.equals(usual) ? null : nearest)
                .build();
    }

    /** A mode with the output and tolerance that the host's gets. */
    private static Mode powerOf(Mode host, Mode was, Mode now) {
        if (host.measured()) {
            // A field that was measured says nothing of a stronger module.
            return now;
        }
        boolean reshaped = !Levels.comparable(was, now) || RadioModule.chains(was) != RadioModule.chains(now);
        if (!reshaped && was.output().equals(now.output()) && was.toleranceDb() == now.toleranceDb()) {
            return host;
        }
        if (Levels.samePower(host, was)) {
            return now;
        }
        double rise = Levels.tuneUp(now) - Levels.tuneUp(was);
        if (!Levels.comparable(host, was)) {
            return reshaped ? now : raised(host, rise);
        }
        double over = Levels.tuneUp(host) - Levels.tuneUp(now);
        boolean raisedByHost = Levels.tuneUp(host) > Levels.tuneUp(was);
        if (reshaped) {
            return raisedByHost && Levels.comparable(host, now) ? raised(now, over) : now;
        }
        if (raisedByHost) {
            return over > Levels.SLACK ? host : now;
        }
        return over > -Levels.SLACK ? now : raised(host, rise);
    }

    private static Mode raised(Mode mode, double dB) {
        return dB < Levels.SLACK ? mode : mode.with(ModeField.OUTPUT, Levels.raised(mode.power(), dB));
    }

    private static double duty(double host, double was, double now) {
        if (host == was) {
            return now;
        }
        if (host > was) {
            return Math.max(host, now);
        }
        return Math.min(now, now > was ? Levels.tidy(host * now / was) : host);
    }

    private static int chains(Mode host, Mode was, Mode now, Mode source) {
        int own = host.antennas().size();
        if (source.output() instanceof ModePower.Chains each) {
            return each.chains().size();
        }
        if (RadioModule.chains(was) == RadioModule.chains(now)
                || !source.output().conducted()) {
            return own;
        }
        return own > RadioModule.chains(was) ? Math.max(own, RadioModule.chains(now)) : RadioModule.chains(now);
    }

    /** An edge that the host drew in stays, and one that it drew out stays outside the module's. */
    private static Band band(Band host, Band was, Band now) {
        if (was.equals(now)) {
            return host;
        }
        double from = host.fromMHz() == was.fromMHz()
                ? now.fromMHz()
                : host.fromMHz() < was.fromMHz() ? Math.min(host.fromMHz(), now.fromMHz()) : host.fromMHz();
        double to = host.toMHz() == was.toMHz()
                ? now.toMHz()
                : host.toMHz() > was.toMHz() ? Math.max(host.toMHz(), now.toMHz()) : host.toMHz();
        return from <= to && Origins.overlap(Band.ofMegahertz(from, to), now) ? Band.ofMegahertz(from, to) : now;
    }

    /** None where one has no gain for the band: the gain is then unknown, and is not guessed. The highest gain fills up. */
    private static List<String> antennas(Device device, List<String> names, Band band, int chains) {
        if (names.isEmpty() || !cover(device, names, band)) {
            return List.of();
        }
        if (names.size() == chains) {
            return names;
        }
        List<String> best = names.stream()
                .sorted(Comparator.comparingDouble(name -> -gain(device, name, band)))
                .toList();
        return IntStream.range(0, chains)
                .mapToObj(i -> best.get(i < best.size() ? i : 0))
                .toList();
    }

    private static boolean cover(Device device, List<String> names, Band band) {
        return names.stream()
                .allMatch(name -> device.antenna(name).orElseThrow().covers(band));
    }

    private static double gain(Device device, String name, Band band) {
        return device.withAlternatives(name).stream()
                .filter(antenna -> antenna.covers(band))
                .mapToDouble(antenna -> antenna.netGainDbi(band))
                .max()
                .orElseThrow();
    }
}
