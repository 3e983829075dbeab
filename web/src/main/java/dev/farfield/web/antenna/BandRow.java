package dev.farfield.web.antenna;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Gain;
import java.io.Serializable;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One band of the antenna form, as typed. */
public final class BandRow implements Serializable {
    private static final long serialVersionUID = 1L;

    private String band = "";
    private String gain = "";
    private String unit = "dBi";
    private String bandError = "";
    private String gainError = "";

    static BandRow of(BandGain stored) {
        BandRow row = new BandRow();
        row.band = stored.band().range();
        row.gain = Numbers.exact(stored.gain().dBi());
        return row;
    }

    /** Empty for a row left blank, and for one with a wrong value, which then has its error. */
    Optional<BandGain> read() {
        bandError = "";
        gainError = "";
        if (band.isBlank() && gain.isBlank()) {
            return Optional.empty();
        }
        Optional<Band> range = parsed(() -> Band.parse(band), reason -> bandError = "Band: " + reason);
        Optional<Gain> peak = parsed(
                () -> unit.equals("dBd") ? Gain.ofDbd(Numbers.parse(gain)) : Gain.ofDbi(Numbers.parse(gain)),
                reason -> gainError = "Gain: " + reason);
        return range.flatMap(where -> peak.map(value -> new BandGain(where, value)));
    }

    boolean wrong() {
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
