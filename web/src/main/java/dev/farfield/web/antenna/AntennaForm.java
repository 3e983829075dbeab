package dev.farfield.web.antenna;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.quantity.Distance;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** An antenna as typed. */
public final class AntennaForm implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Map<String, String> typed = new HashMap<>();
    private final List<BandRow> bands = new ArrayList<>(List.of(new BandRow()));

    void fill(Antenna antenna) {
        Distance size = antenna.size();
        typed.putAll(Map.of(
                "name",
                antenna.name(),
                "maker",
                antenna.maker(),
                "partNumber",
                antenna.partNumber(),
                "type",
                antenna.type(),
                "sizeCm",
                size == null ? "" : Numbers.exact(size.centimetres())));
        bands.clear();
        antenna.gains().forEach(gain -> bands.add(BandRow.of(gain)));
    }

    Antenna read() {
        List<BandGain> gains =
                bands.stream().flatMap(row -> row.read().stream()).toList();
        if (bands.stream().anyMatch(BandRow::wrong)) {
            throw new InvalidInputException("", "Correct the marked bands. Nothing was saved.");
        }
        Distance size = text("sizeCm").isBlank()
                ? null
                : InvalidInputException.at("sizeCm", () -> Distance.ofCentimetres(Numbers.parse(text("sizeCm"))));
        return new Antenna(text("name"), text("maker"), text("partNumber"), text("type"), size, 0, gains);
    }

    String text(String field) {
        return Objects.toString(typed.get(field), "");
    }

    public void addBand() {
        bands.add(new BandRow());
    }

    public void removeBand(BandRow row) {
        bands.remove(row);
    }

    public Map<String, String> getTyped() {
        return typed;
    }

    public List<BandRow> getBands() {
        return bands;
    }
}
