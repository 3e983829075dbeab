package dev.farfield.web.library;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.bands.BandCatalogue;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Gain;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One band of the antenna form, as typed. */
public final class BandRow implements Serializable {
    private static final long serialVersionUID = 1L;

    private String band = "";
    private String gain = "";
    private String unit = "dBi";
    private String bandError = "";
    private String gainError = "";

    public static BandRow of(BandGain stored) {
        BandRow row = new BandRow();
        row.band = stored.band().range();
        row.gain = Numbers.exact(stored.gain().dBi());
        return row;
    }

    /** Empty for a row left blank, and for one with a wrong value, which then has its error. */
    public List<BandGain> read() {
        bandError = "";
        gainError = "";
        if (band.isBlank() && gain.isBlank()) {
            return List.of();
        }
        List<Band> ranges =
                parsed(this::bands, reason -> bandError = "Band: " + reason).orElse(List.of());
        return parsed(this::peak, reason -> gainError = "Gain: " + reason).stream()
                .flatMap(peak -> ranges.stream().map(range -> new BandGain(range, peak)))
                .toList();
    }

    /** Frequencies, or the names of bands that share the gain. A comma between digits is a decimal one. */
    private List<Band> bands() {
        return Stream.of(band.split(";|,\\s+|,(?=\\p{L})", -1))
                .map(String::strip)
                .map(each -> each.matches("\\p{L}.*")
                                || !BandCatalogue.standard().candidates(each).isEmpty()
                        ? BandCatalogue.standard().get(each).band()
                        : Band.parse(each))
                .distinct()
                .toList();
    }

    /** A unit that is typed counts before the one in the list. */
    private Gain peak() {
        return Gain.parse(gain.isBlank() || gain.matches(".*\\p{L}\\s*") ? gain : gain + " " + unit);
    }

    public boolean wrong() {
        return !bandError.isEmpty() || !gainError.isEmpty();
    }

    private static <T> Optional<T> parsed(Supplier<T> value, Consumer<String> refused) {
        try {
            return Optional.of(value.get());
        } catch (InvalidInputException e) {
            refused.accept(e.reason());
            return Optional.empty();
        }
    }

    public String getBand() {
        return band;
    }

    public void setBand(String band) {
        this.band = band;
    }

    public String getGain() {
        return gain;
    }

    public void setGain(String gain) {
        this.gain = gain;
    }

    public String getUnit() {
        return unit;
    }

    public void setUnit(String unit) {
        this.unit = unit;
    }

    public String getBandError() {
        return bandError;
    }

    public String getGainError() {
        return gainError;
    }
}
