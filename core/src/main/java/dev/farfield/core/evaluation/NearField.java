package dev.farfield.core.evaluation;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.internal.PlaneWave;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Gain;

/** Where a mode's far field starts. */
final class NearField {
    /** Above this gain an antenna of unknown size is taken to be an aperture. */
    private static final double APERTURE_FROM_DBI = 10;

    private NearField() {}

    /** The further of λ/2π and 2D²/λ, over the band and the mode's antennas. */
    static double endsAtCm(Emission emission) {
        Band band = emission.mode().band();
        double boundary = PlaneWave.reactiveBoundaryCm(band);
        for (Antenna antenna : emission.antennas()) {
            Distance size = antenna.size();
            Gain gain = antenna.gainIn(band);
            if (size != null) {
                boundary = Math.max(
                        boundary,
                        2 * size.centimetres() * size.centimetres() / band.to().wavelengthCm());
            } else if (gain.dBi() > APERTURE_FROM_DBI) {
                // With D = λ√G/π the boundary is 2λG/π², which is furthest at the bottom of the band.
                boundary = Math.max(boundary, 2 * band.from().wavelengthCm() * gain.numeric() / (Math.PI * Math.PI));
            }
        }
        return boundary;
    }
}
