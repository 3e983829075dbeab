package dev.farfield.web.device.edit;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Power;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Reads the cells of one row into a mode. */
final class ModeCells {
    /** The grid's inputs from left to right, which is the order of a pasted block. */
    static final List<String> COLUMNS = List.of("name", "band", "power", "tolerance", "kind", "antennas", "duty");

    private ModeCells() {}

    static Mode create(Typed typed, Device device) {
        String kind = typed.read("kind", PowerText::kind);
        Band band = typed.read("band", ModeCells::band);
        ModePower power = typed.read("power", text -> PowerText.parse(kind, text));
        return complete(Mode.of(typed.text("name"), band, power, antennas(List.of(), power, typed, device)), typed);
    }

    static Mode change(Mode mode, Typed typed, Device device) {
        ModePower power = power(mode.power(), typed);
        List<String> antennas = antennas(mode.antennas(), power, typed, device);
        if (mode.power() instanceof ModePower.Chains && power instanceof ModePower.Conducted && antennas.size() > 1) {
            requireTotal(typed.text("power"), antennas.size());
        }
        Mode changed = mode.withName(typed.text("name", mode.name()))
                .withBand(typed.read("band", mode.band(), ModeCells::band))
                .withPower(power, antennas);
        return complete(changed, typed);
    }

    // One figure typed over several could mean each chain or their sum, and the sum is the lower exposure.
    private static void requireTotal(String figure, int chains) {
        if (!figure.endsWith("total")) {
            String each = String.join(" / ", Collections.nCopies(chains, figure));
            throw new InvalidInputException(
                    "power",
                    "this mode has %d chains: give each its power, as in %s, or type \"%s total\""
                            .formatted(chains, each, figure));
        }
    }

    private static Mode complete(Mode mode, Typed typed) {
        double duty = typed.read("duty", mode.dutyPercent(), text -> text.isEmpty() ? 100 : without("%", text));
        double tolerance =
                typed.read("tolerance", mode.toleranceDb(), text -> text.isEmpty() ? 0 : without("^±|dB$", text));
        return mode.withToleranceDb(tolerance)
                .withDuty(duty, typed.text("dutyBasis", mode.dutyBasis()))
                .withCorrelated(typed.ticked("correlated", mode.correlated()));
    }

    private static ModePower power(ModePower present, Typed typed) {
        String kind = typed.read("kind", present.kind(), PowerText::kind);
        if (typed.has("power")) {
            return typed.read("power", text -> PowerText.parse(kind, text));
        }
        return kind.equals(present.kind())
                ? present
                : typed.read("kind", text -> PowerText.parse(kind, PowerText.of(present)));
    }

    /** Chains typed against one antenna each get that antenna, unless the same edit lists several. */
    private static List<String> antennas(List<String> present, ModePower power, Typed typed, Device device) {
        List<String> names = typed.read("antennas", present, text -> AntennaText.parse(text, device.antennas()));
        boolean oneAntenna =
                typed.has("antennas") ? names.size() == 1 : Set.copyOf(names).size() == 1;
        return oneAntenna && power instanceof ModePower.Chains(List<Power> chains)
                ? Collections.nCopies(chains.size(), names.getFirst())
                : names;
    }

    private static Band band(String text) {
        return Band.parse(text.replaceFirst("MHz$", ""));
    }

    private static double without(String unit, String text) {
        return Numbers.parse(text.replaceAll(unit, ""));
    }
}
