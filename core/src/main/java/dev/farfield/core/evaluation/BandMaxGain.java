package dev.farfield.core.evaluation;

import dev.farfield.core.quantity.Band;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A row of a maximum-gain table: the largest net gain, in dBi, at which every conducted mode of a radio in one band passes.
 * Only exposure limits it; the radio's own rules may allow less.
 *
 * @param aloneDbi null where no gain passes, and infinite where any does
 * @param togetherDbi the same, with the radios that transmit with it as they are
 */
public record BandMaxGain(
        String radio,
        Band band,
        @Nullable Double aloneDbi,
        @Nullable Double togetherDbi) {
    static List<BandMaxGain> of(List<ModeResult> modes) {
        Map<List<Object>, BandMaxGain> rows = new LinkedHashMap<>();
        for (ModeResult mode : modes) {
            if (mode.conducted()) {
                Band band = Band.ofMegahertz(mode.fromMHz(), mode.toMHz());
                BandMaxGain row = new BandMaxGain(mode.radio(), band, gain(mode.alone()), gain(mode.together()));
                rows.merge(List.of(mode.radio(), band), row, BandMaxGain::lower);
            }
        }
        return List.copyOf(rows.values());
    }

    private BandMaxGain lower(BandMaxGain other) {
        return new BandMaxGain(radio, band, lower(aloneDbi, other.aloneDbi), lower(togetherDbi, other.togetherDbi));
    }

    static @Nullable Double lower(@Nullable Double a, @Nullable Double b) {
        return a == null || b == null ? null : Math.min(a, b);
    }

    static @Nullable Double gain(@Nullable Headroom headroom) {
        if (headroom == null) {
            return null;
        }
        return headroom.anyGain() ? Double.valueOf(Double.POSITIVE_INFINITY) : headroom.maxGainDbi();
    }
}
