package dev.farfield.web.api.protocol;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.quantity.Distance;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A catalogue antenna, with the fields it has in a device file. Cable loss belongs to each use, so it has none. */
public record AntennaJson(
        String name,
        String maker,
        String partNumber,
        String type,
        @Nullable Double sizeCm,
        List<GainJson> gains) {

    /** The gain in one band. */
    public record GainJson(double fromMHz, @Nullable Double toMHz, double dBi) {}

    static AntennaJson of(Antenna antenna) {
        Distance size = antenna.size();
        List<GainJson> gains = antenna.gains().stream()
                .map(each -> new GainJson(
                        each.band().fromMHz(), each.band().toMHz(), each.gain().dBi()))
                .toList();
        return new AntennaJson(
                antenna.name(),
                antenna.maker(),
                antenna.partNumber(),
                antenna.type(),
                size == null ? null : size.centimetres(),
                gains);
    }

    Antenna toAntenna() {
        Double centimetres = sizeCm;
        Distance size = centimetres == null
                ? null
                : InvalidInputException.at("sizeCm", () -> Distance.ofCentimetres(centimetres));
        List<BandGain> bands = IntStream.range(0, gains.size())
                .mapToObj(i -> InvalidInputException.at("gains[" + i + "]", () -> band(gains.get(i))))
                .toList();
        return new Antenna(name, maker, partNumber, type, size, 0, bands);
    }

    private static BandGain band(GainJson gain) {
        return BandGain.of(gain.fromMHz(), Objects.requireNonNullElse(gain.toMHz(), gain.fromMHz()), gain.dBi());
    }
}
