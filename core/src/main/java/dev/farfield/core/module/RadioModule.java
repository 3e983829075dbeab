package dev.farfield.core.module;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.Radio;
import dev.farfield.core.internal.Require;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A certified module. Every radio that states its FCC ID is built on it.
 *
 * @param maker may be empty, as may the IC number
 * @param radios their modes name ports in the place of antennas, one for each chain of a conducted power
 */
public record RadioModule(
        String name, String maker, String fccId, String icNumber, List<Radio> radios, GrantConditions grant) {
    private static final int MOST_MODES = 500;
    private static final int MOST_CHAINS = 64;
    private static final Pattern NO_PART_OF_ID = Pattern.compile("[^A-Za-z0-9]");

    /** Leaves out what is a host's to say: which antennas, a distance, its markets and outside results. */
    public RadioModule {
        name = Require.name("name", name);
        maker = Require.text("maker", maker);
        fccId = Require.name("fccId", fccId);
        icNumber = Require.text("icNumber", icNumber);
        if (key(fccId).matches(".{0,3}|NONE|PENDING|UNKNOWN")) {
            throw new InvalidInputException("fccId", "must be a grantee code and a product code, such as 2ABCD-WM1");
        }
        Require.distinct("radios[%d].name", radios, Radio::name, "radio name");
        int modes = radios.stream().mapToInt(radio -> radio.modes().size()).sum();
        if (modes == 0 || modes > MOST_MODES) {
            throw new InvalidInputException(
                    "radios", "a module needs from 1 to " + MOST_MODES + " modes, not " + modes);
        }
        List<Radio> own = new ArrayList<>();
        for (Radio radio : radios) {
            own.add(InvalidInputException.at("radios[" + own.size() + "]", () -> own(radio)));
        }
        radios = List.copyOf(own);
    }

    /** What two spellings of one FCC ID share: case, spaces and hyphens do not tell IDs apart. */
    public static String key(String fccId) {
        return NO_PART_OF_ID.matcher(fccId).replaceAll("").toUpperCase(Locale.ROOT);
    }

    /** How many antennas a mode drives. */
    public static int chains(Mode mode) {
        if (mode.output() instanceof ModePower.Chains each) {
            return each.chains().size();
        }
        return mode.output().conducted() ? Math.max(1, mode.antennas().size()) : 1;
    }

    /** A module's mode that drives so many antennas. */
    public static Mode withChains(Mode mode, double chains) {
        if (chains < 1 || chains > MOST_CHAINS || chains != Math.rint(chains)) {
            throw new InvalidInputException("chains", "must be a whole number from 1 to " + MOST_CHAINS);
        }
        if (!(mode.output() instanceof ModePower.Conducted) && chains != chains(mode)) {
            throw new InvalidInputException(
                    "chains",
                    mode.output().conducted()
                            ? "must be " + chains(mode) + ", as there are so many powers"
                            : "must be 1 for a radiated power, which is the total");
        }
        int ports = mode.output().conducted() ? (int) chains : 0;
        return mode.with(
                ModeField.ANTENNAS,
                IntStream.rangeClosed(1, ports).mapToObj(Integer::toString).toList());
    }

    /** The radios of a device that are built on it. */
    public List<Radio> radiosIn(Device host) {
        String key = key(fccId);
        return host.radios().stream()
                .filter(radio -> key(radio.moduleFccId()).equals(key))
                .toList();
    }

    /** What a host chooses among: each radio's bands, with their modes. */
    public List<ModuleBand> bands() {
        List<ModuleBand> bands = new ArrayList<>();
        for (Radio radio : radios) {
            radio.modes().stream()
                    .collect(Collectors.groupingBy(Mode::band, LinkedHashMap::new, Collectors.toList()))
                    .forEach((band, modes) -> bands.add(new ModuleBand(radio.name(), band, modes)));
        }
        return List.copyOf(bands);
    }

    public RadioModule withRadios(List<Radio> radios) {
        return new RadioModule(name, maker, fccId, icNumber, radios, grant);
    }

    public RadioModule withGrant(GrantConditions grant) {
        return new RadioModule(name, maker, fccId, icNumber, radios, grant);
    }

    private static Radio own(Radio radio) {
        if (radio.modes().isEmpty()) {
            throw new InvalidInputException("modes", "radio \"" + radio.name() + "\" needs at least one mode");
        }
        List<Mode> modes = new ArrayList<>();
        for (Mode mode : radio.modes()) {
            modes.add(InvalidInputException.at("modes[" + modes.size() + "]", () -> own(mode)));
        }
        return Radio.of(radio.name(), modes);
    }

    private static Mode own(Mode mode) {
        if (mode.measured()) {
            throw new InvalidInputException(
                    "power",
                    "mode \"" + mode.name() + "\" has measured fields, which hold for one host only: give its power");
        }
        return withChains(mode, chains(mode)).toBuilder()
                .set(ModeField.DISTANCE, null)
                .set(ModeField.NOT_IN, List.of())
                .set(ModeField.EVALUATIONS, List.of())
                .build();
    }
}
