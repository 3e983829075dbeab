package dev.farfield.core.evaluation;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Covers;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.MeasuredFields;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.device.Radio;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Ties each outside result to the figures that it was obtained for. */
public final class Coverage {
    /** Rounding, and far below any measurable difference. */
    private static final double SLACK = 1e-6;

    private Coverage() {}

    /**
     * Gives each outside result that states none what it covers: what the same result had in the stored device, or else its
     * mode as that stands.
     */
    public static Device settled(Device sent, @Nullable Device stored) {
        if (isSettled(sent)) {
            return sent;
        }
        // Kept both with and without its place, so that renaming a mode does not renew its evidence.
        Map<List<Object>, Covers> known = new HashMap<>();
        for (Radio radio :
                stored == null ? List.<Radio>of() : settled(stored, null).radios()) {
            for (Mode mode : radio.modes()) {
                for (OutsideResult result : mode.evaluations()) {
                    Covers covers = Objects.requireNonNull(result.covers());
                    known.putIfAbsent(List.of(result.withCovers(null), radio.name(), mode.name()), covers);
                    known.putIfAbsent(List.of(result.withCovers(null)), covers);
                }
            }
        }
        AntennaChoice antennas = new AntennaChoice(sent);
        return sent.withModes((radio, mode) -> mode.withEvaluations(mode.evaluations().stream()
                .map(result -> result.covers() != null
                        ? result
                        : result.withCovers(Optional.ofNullable(known.get(List.of(result, radio.name(), mode.name())))
                                .or(() -> Optional.ofNullable(known.get(List.of(result))))
                                .orElseGet(() -> of(emission(sent, mode, antennas)))))
                .toList()));
    }

    /** The mode as it stands in the device: what a result covers once the engineer confirms it. */
    public static Covers of(Device device, Mode mode) {
        return of(emission(device, mode, new AntennaChoice(device)));
    }

    /** How the mode has left what the result covers, in words; empty while it still decides. */
    public static List<String> exceeded(Device device, Mode mode, OutsideResult result) {
        return exceeded(emission(device, mode, new AntennaChoice(device)), result);
    }

    static List<String> exceeded(Emission emission, OutsideResult result) {
        Covers covers = result.covers();
        if (covers == null) {
            return List.of();
        }
        Mode mode = emission.mode();
        if (!covers.kind().isEmpty() && !covers.kind().equals(kind(mode))) {
            return List.of("the output is now " + kind(mode) + ", not " + covers.kind());
        }
        List<String> ways = new ArrayList<>();
        above(ways, "power", emission.statedDbm(), covers.dBm(), " dBm");
        above(ways, "duty", mode.dutyPercent(), covers.dutyPercent(), " %");
        if (emission.conducted() || !mode.antennas().isEmpty()) {
            above(ways, "gain", emission.gainDbi(), covers.gainDbi(), " dBi");
        }
        if (emission.conducted() && !covers.kind().isEmpty() && covers.gainDbi() == null && !mode.gainUnknown()) {
            ways.add("an antenna has been named since");
        }
        if (mode.output() instanceof MeasuredFields fields) {
            above(ways, "E field", Objects.requireNonNullElse(fields.eVm(), Double.NaN), covers.eVm(), " V/m");
            above(ways, "H field", Objects.requireNonNullElse(fields.hAm(), Double.NaN), covers.hAm(), " A/m");
        }
        if (covers.distanceCm() != null && emission.distanceCm() < covers.distanceCm() * (1 - SLACK)) {
            ways.add("the distance is " + emission.exposure().distance() + ", not " + Numbers.exact(covers.distanceCm())
                    + " cm");
        }
        if ((covers.fromMHz() != null && mode.band().fromMHz() < covers.fromMHz())
                || (covers.toMHz() != null && mode.band().toMHz() > covers.toMHz())) {
            ways.add("the band, " + mode.band() + ", is wider");
        }
        if (covers.occupational() && emission.exposure().environment() == Environment.GENERAL) {
            ways.add("it was held against occupational limits");
        }
        return ways;
    }

    // With loops, since a what-if asks this of every stored mode.
    private static boolean isSettled(Device device) {
        for (Radio radio : device.radios()) {
            for (Mode mode : radio.modes()) {
                for (OutsideResult result : mode.evaluations()) {
                    if (result.covers() == null) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** A figure that is no longer known cannot be shown to be covered. */
    private static void above(List<String> ways, String what, double now, @Nullable Double covered, String unit) {
        if (covered != null && !(now <= covered + SLACK)) {
            ways.add("the " + what + " is " + (Double.isNaN(now) ? "unknown" : Numbers.exact(tidy(now)) + unit)
                    + ", not " + Numbers.exact(covered) + unit);
        }
    }

    private static Covers of(Emission emission) {
        Mode mode = emission.mode();
        MeasuredFields fields = mode.output() instanceof MeasuredFields measured ? measured : null;
        return new Covers(
                fields == null ? tidy(emission.statedDbm()) : null,
                mode.dutyPercent(),
                mode.antennas().isEmpty() ? null : tidy(emission.gainDbi()),
                emission.distanceCm(),
                mode.band().fromMHz(),
                mode.band().toMHz(),
                fields == null ? null : fields.eVm(),
                fields == null ? null : fields.hAm(),
                kind(mode),
                emission.exposure().environment() == Environment.OCCUPATIONAL);
    }

    private static Emission emission(Device device, Mode mode, AntennaChoice antennas) {
        return Emission.of("", mode, device.exposure().of(mode), antennas.worst(mode));
    }

    private static String kind(Mode mode) {
        return mode.measured() ? "measured" : mode.output().conducted() ? "conducted" : "radiated";
    }

    private static double tidy(double figure) {
        return Double.parseDouble(Numbers.up(figure, 3));
    }
}
