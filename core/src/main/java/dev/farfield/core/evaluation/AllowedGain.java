package dev.farfield.core.evaluation;

import dev.farfield.core.bands.PowerCap;
import org.jspecify.annotations.Nullable;

/**
 * The largest net gain, in dBi, that a conducted mode may have.
 *
 * @param exposureDbi as limited by exposure, for the mode alone; infinite where any gain passes
 * @param togetherDbi the same with the radios that transmit with it; null where they leave no room
 * @param capDbi as limited by the cap on radiated power; null where none is known
 * @param cap that cap and its clause in words; empty where none is known
 */
public record AllowedGain(
        double exposureDbi,
        @Nullable Double togetherDbi,
        @Nullable Double capDbi,
        String cap) {
    /** As limited by exposure alone; null where no gain passes. */
    public static @Nullable AllowedGain of(@Nullable Headroom alone, @Nullable Headroom together) {
        Double exposure = BandMaxGain.gain(alone);
        return exposure == null ? null : new AllowedGain(exposure, BandMaxGain.gain(together), null, "");
    }

    /** The lower of the two limits for the mode alone; infinite where there is neither. */
    public double dBi() {
        return capDbi == null ? exposureDbi : Math.min(exposureDbi, capDbi);
    }

    /** The same with the radios that transmit with it; null where they leave no room. */
    public @Nullable Double withOthersDbi() {
        return togetherDbi == null ? null : Math.min(togetherDbi, dBi());
    }

    /** Which governs: "exposure" or "radiated-power". */
    public String limitedBy() {
        return dBi() < exposureDbi ? "radiated-power" : "exposure";
    }

    AllowedGain under(PowerCap limit, double tuneUpDbm) {
        return new AllowedGain(exposureDbi, togetherDbi, limit.eirpDbm() - tuneUpDbm, limit.toString());
    }

    AllowedGain lower(AllowedGain other) {
        AllowedGain capped = capDbi == null || (other.capDbi != null && other.capDbi < capDbi) ? other : this;
        return new AllowedGain(
                Math.min(exposureDbi, other.exposureDbi),
                BandMaxGain.lower(togetherDbi, other.togetherDbi),
                capped.capDbi,
                capped.cap);
    }
}
