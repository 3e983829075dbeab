package dev.farfield.web.device.edit;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.bands.BandCatalogue;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import java.util.List;

/** What a new mode gets for the cells that were left empty. */
final class NewRow {
    private NewRow() {}

    /** A band's name serves for both name and band, and a distance that the whole radio has is the new mode's too. */
    static Typed completed(Typed typed, List<Mode> above) {
        boolean bandsName =
                !BandCatalogue.standard().candidates(typed.text("name")).isEmpty();
        String band = typed.text("band").isEmpty() && bandsName ? typed.text("name") : typed.text("band");
        if (band.isEmpty()) {
            throw new InvalidInputException("band", "type a band's name, such as B12 or BLE, or its frequencies");
        }
        return typed.with("name", Modes.nameOfNew(typed))
                .with("band", band)
                .with("distance", typed.text("distance").isEmpty() ? Radios.distance(above) : typed.text("distance"));
    }

    static String kind(List<Mode> above) {
        return above.isEmpty() ? "conducted" : above.getLast().output().kind();
    }

    /** Those of the mode above if they cover the band; else, for a conducted power, the one antenna that does. */
    static List<String> antennas(Mode mode, List<Mode> above, Device device) {
        List<Antenna> covering = device.antennas().stream()
                .filter(antenna -> antenna.covers(mode.band()))
                .toList();
        if (!above.isEmpty() && kind(above).equals(mode.output().kind())) {
            List<String> same = above.getLast().antennas();
            if (covering.stream().map(Antenna::name).toList().containsAll(same)) {
                return same;
            }
        }
        List<String> names = covering.stream()
                .filter(antenna ->
                        mode.output().conducted() && antenna.alternativeTo().isEmpty())
                .map(Antenna::name)
                .toList();
        if (names.size() > 1) {
            throw new InvalidInputException(
                    "antennas",
                    "several antennas cover this band: name one (%s), or \"none\" for an unknown gain"
                            .formatted(String.join(", ", names)));
        }
        return names;
    }
}
