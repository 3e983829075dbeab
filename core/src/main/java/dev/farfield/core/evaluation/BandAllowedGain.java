package dev.farfield.core.evaluation;

import dev.farfield.core.quantity.Band;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A row of the table that module makers publish: the largest gain that every conducted mode of a radio allows in one band.
 *
 * @param bandName may be empty
 * @param tuneUpDbm the highest among those modes
 * @param gain null where no gain passes
 */
public record BandAllowedGain(
        String radio,
        String bandName,
        Band band,
        double tuneUpDbm,
        @Nullable AllowedGain gain) {
    static List<BandAllowedGain> of(List<ModeResult> modes) {
        Map<List<Object>, BandAllowedGain> rows = new LinkedHashMap<>();
        for (ModeResult mode : modes) {
            if (mode.conducted()) {
                Band band = Band.ofMegahertz(mode.fromMHz(), mode.toMHz());
                BandAllowedGain row = new BandAllowedGain(
                        mode.radio(), mode.bandName(), band, mode.conductedDbm(), mode.allowedGain());
                rows.merge(List.of(mode.radio(), band), row, BandAllowedGain::lower);
            }
        }
        return List.copyOf(rows.values());
    }

    private BandAllowedGain lower(BandAllowedGain other) {
        return new BandAllowedGain(
                radio,
                bandName.isEmpty() ? other.bandName : bandName,
                band,
                Math.max(tuneUpDbm, other.tuneUpDbm),
                gain == null || other.gain == null ? null : gain.lower(other.gain));
    }
}
