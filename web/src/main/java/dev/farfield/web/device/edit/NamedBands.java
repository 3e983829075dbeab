package dev.farfield.web.device.edit;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.bands.BandCatalogue;
import dev.farfield.core.bands.NamedBand;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.rules.RuleBook;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lists of bands as people write them, and adding a mode for each. */
public final class NamedBands {
    public static final int LONGEST_LIST = 2000;

    private static final BandCatalogue CATALOGUE = BandCatalogue.standard();

    private NamedBands() {}

    /** The names in "B2, B4, BLE", "B2 B4" or "LTE 2/4/12". A bare number is a band of the system before it. */
    public static List<String> names(String text) {
        if (text.length() > LONGEST_LIST) {
            throw new InvalidInputException("", "must be at most " + LONGEST_LIST + " characters");
        }
        Set<String> names = new LinkedHashSet<>();
        String system = "B";
        for (String item : text.split("[,;]", -1)) {
            for (String name : apart(item.strip())) {
                if (name.matches("\\d{1,2}")) {
                    names.add(system + name);
                } else if (!name.isEmpty()) {
                    names.add(name);
                    String stem = name.replaceFirst("\\d{1,2}$", "");
                    system = CATALOGUE.candidates(stem + "12").isEmpty() ? "B" : stem;
                }
            }
        }
        return List.copyOf(names);
    }

    private static List<String> apart(String item) {
        List<String> parts = List.of(item.split("\\s*/\\s*|(?<=\\d)\\s+(?=[Bn]?\\d)", -1));
        return CATALOGUE.candidates(item).isEmpty() ? parts : List.of(item);
    }

    /** Frequencies, or a list of names. */
    static List<Band> ranges(String text) {
        if (text.matches("(?s)[\\d.+−-].*|") && CATALOGUE.candidates(text).isEmpty()) {
            return List.of(Band.parse(text));
        }
        return names(text).stream()
                .map(name -> CATALOGUE.get(name).band())
                .distinct()
                .toList();
    }

    /** Those of the device's markets that a band is not used in. A market that is added later starts with every mode. */
    public static List<String> suggested(NamedBand band, Device device) {
        List<String> markets = device.ruleSets().stream()
                .map(id -> RuleBook.standard().get(id).marketId())
                .toList();
        return band.notUsedIn().stream().filter(markets::contains).toList();
    }

    /** Adds a mode for each band to the radio named "into", which may be a new one. */
    public static Device add(Device present, Typed typed) {
        String into = typed.text("into");
        Device device = present.radio(into).isPresent()
                ? present
                : typed.read("into", name -> present.plusRadio(Radio.of(name, List.of())));
        Radio radio = Radios.named(device, into);
        List<String> names = typed.read("bands", NamedBands::names);
        RowProblems problems = new RowProblems();
        List<Mode> modes = new ArrayList<>(radio.modes());
        if (names.isEmpty()) {
            throw new InvalidInputException("bands", "name at least one band");
        }
        Typed shared = new Typed(
                Map.of("power", typed.text("power"), "tolerance", typed.text("tolerance"), "kind", typed.text("kind")));
        ModeCells.unreadable(shared, "conducted", device).stream().findFirst().ifPresent(problem -> {
            throw problem;
        });
        for (String name : names) {
            Typed named = shared.with("name", name).with("band", name);
            Typed cells = typed.text("antennas").isEmpty() ? named : named.with("antennas", typed.text("antennas"));
            if (Modes.find(device, into, name).isPresent()) {
                problems.add(into + " already has a mode " + name);
            }
            problems.read(name, cells, "conducted", device, () -> ModeCells.create(cells, modes, device))
                    .ifPresent(mode -> modes.add(asSuggested(mode, CATALOGUE.get(name), typed, device)));
        }
        problems.refuseIfAny();
        return Modes.withModes(device, radio, modes);
    }

    private static Mode asSuggested(Mode mode, NamedBand band, Typed typed, Device device) {
        Mode placed = typed.ticked("leaveOut", false) ? mode.with(ModeField.NOT_IN, suggested(band, device)) : mode;
        return withOfferedDuty(placed, typed.text("slots"));
    }

    /** Takes one of the duty factors that the mode's band offers, with its basis; any other figure changes nothing. */
    static Mode withOfferedDuty(Mode mode, String percent) {
        return mode.namedBand().stream()
                .flatMap(band -> band.duties().stream())
                .filter(duty -> Numbers.exact(duty.percent()).equals(percent))
                .findFirst()
                .map(duty -> mode.withDuty(duty.percent(), duty.basis()))
                .orElse(mode);
    }
}
