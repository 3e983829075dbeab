package dev.farfield.web.antenna;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.quantity.Distance;
import dev.farfield.web.faces.Typing;
import dev.farfield.web.library.BandRow;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** An antenna as typed. */
public final class AntennaForm implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Typing typed = new Typing();
    private final List<BandRow> bands = new ArrayList<>(List.of(new BandRow()));

    void fill(Antenna antenna) {
        Distance size = antenna.size();
        typed.with("name", antenna.name())
                .with("maker", antenna.maker())
                .with("partNumber", antenna.partNumber())
                .with("type", antenna.type())
                .with("sizeCm", size == null ? "" : Numbers.exact(size.centimetres()));
        bands.clear();
        antenna.gains().forEach(gain -> bands.add(BandRow.of(gain)));
    }

    Antenna read() {
        List<BandGain> gains =
                bands.stream().flatMap(row -> row.read().stream()).toList();
        if (bands.stream().anyMatch(BandRow::wrong)) {
            throw new InvalidInputException("", "Correct the marked bands. Nothing was saved.");
        }
        Distance size = typed.text("sizeCm").isBlank()
                ? null
                : InvalidInputException.at("sizeCm", () -> Distance.parse(typed.text("sizeCm")));
        return new Antenna(
                typed.text("name"), typed.text("maker"), typed.text("partNumber"), typed.text("type"), size, 0, gains);
    }

    public void addBand() {
        bands.add(new BandRow());
    }

    public void removeBand(BandRow row) {
        bands.remove(row);
    }

    public Typing getTyped() {
        return typed;
    }

    public List<BandRow> getBands() {
        return bands;
    }
}
