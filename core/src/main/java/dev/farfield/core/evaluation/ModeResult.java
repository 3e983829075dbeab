package dev.farfield.core.evaluation;

import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.rules.Limit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One mode under one rule set. A figure of type double is NaN where it does not apply: the powers and the density of
 * measured fields, a field that was not measured, and all that needs a gain where that is unknown. See {@link #eirpKnown()}.
 *
 * @param verdict of this mode on its own
 * @param conducted whether its power was given at the antenna ports
 * @param conductedDbm total power at the ports with tolerance; for a radiated power, EIRP less any named antenna's gain
 * @param gainDbi net directional gain; null where no antenna is named
 * @param eirpDbm with tolerance, gain and cable loss, but not duty
 * @param powerDensityMwCm2 time-averaged, as are calculated fields; measured ones are as they were given
 * @param limit where in the band the limit is strictest; null for a band wholly outside the table
 * @param farFieldRatio calculated exposure over that limit
 * @param ratio what decides, by its basis; null where there is none, or stimulation alone decides
 * @param minDistanceCm for this mode alone
 * @param maxGainDbi net directional gain at ratio 1; conducted modes only
 * @param exemption the first route that exempts it, else the nearest miss
 * @param routes every route open to it, where the verdict rests on exemptions; otherwise empty
 * @param outsideResult the one that stands in for the calculation, with the limit that it was held against
 * @param alone null where no power passes, or an outside result decides
 * @param together with the radios that transmit with it; also null where they leave no room
 * @param reason why its verdict is not a pass; otherwise empty
 * @param steps empty unless the working was asked for
 * @param distanceCm at which it was judged; touching is 0.5
 * @param bandName may be empty
 * @param antennas the one that gave each chain's gain, after alternatives
 * @param options its result with each antenna that it may have; empty where none has an alternative
 * @param allowedGain null for a radiated power, where no gain passes, or where an outside result decides
 * @param stimulation null unless measured fields or outside results give a ratio for it
 */
public record ModeResult(
        String radio,
        String mode,
        Verdict verdict,
        double fromMHz,
        double toMHz,
        boolean conducted,
        double conductedDbm,
        @Nullable Double gainDbi,
        double eirpDbm,
        double powerDensityMwCm2,
        double eFieldVm,
        double hFieldAm,
        @Nullable Limit limit,
        @Nullable Double farFieldRatio,
        @Nullable Double ratio,
        @Nullable Double minDistanceCm,
        @Nullable Double maxGainDbi,
        @Nullable Exemption exemption,
        List<Exemption> routes,
        @Nullable OutsideResult outsideResult,
        @Nullable Headroom alone,
        @Nullable Headroom together,
        String reason,
        List<Step> steps,
        ModeBasis basis,
        double distanceCm,
        String bandName,
        List<String> antennas,
        List<AntennaOption> options,
        @Nullable AllowedGain allowedGain,
        @Nullable Stimulation stimulation) {
    public ModeResult {
        routes = List.copyOf(routes);
        steps = List.copyOf(steps);
        antennas = List.copyOf(antennas);
        options = List.copyOf(options);
    }

    /** A calculated mode whose distance and antennas are not stated. */
    public ModeResult(
            String radio,
            String mode,
            Verdict verdict,
            double fromMHz,
            double toMHz,
            boolean conducted,
            double conductedDbm,
            @Nullable Double gainDbi,
            double eirpDbm,
            double powerDensityMwCm2,
            double eFieldVm,
            double hFieldAm,
            @Nullable Limit limit,
            @Nullable Double farFieldRatio,
            @Nullable Double ratio,
            @Nullable Double minDistanceCm,
            @Nullable Double maxGainDbi,
            @Nullable Exemption exemption,
            List<Exemption> routes,
            @Nullable OutsideResult outsideResult,
            @Nullable Headroom alone,
            @Nullable Headroom together,
            String reason,
            List<Step> steps) {
        this(
                radio,
                mode,
                verdict,
                fromMHz,
                toMHz,
                conducted,
                conductedDbm,
                gainDbi,
                eirpDbm,
                powerDensityMwCm2,
                eFieldVm,
                hFieldAm,
                limit,
                farFieldRatio,
                ratio,
                minDistanceCm,
                maxGainDbi,
                exemption,
                routes,
                outsideResult,
                alone,
                together,
                reason,
                steps,
                outsideResult != null ? ModeBasis.OUTSIDE : routes.isEmpty() ? ModeBasis.MPE : ModeBasis.EXEMPTION,
                Double.NaN,
                "",
                List.of(),
                List.of(),
                AllowedGain.of(alone, together),
                null);
    }

    /** Whether it has an EIRP, and so a calculated density and fields. */
    public boolean eirpKnown() {
        return !Double.isNaN(eirpDbm);
    }

    /** Whether its fields are measured ones. It then has no power. */
    public boolean measured() {
        return Double.isNaN(conductedDbm);
    }

    /** Whether people come closer to it than 20 cm. */
    public boolean portable() {
        return distanceCm < Exposure.MOBILE_DISTANCE.centimetres();
    }

    public @Nullable Double stimulationRatio() {
        return stimulation == null ? null : stimulation.ratio();
    }

    /** Where in the band the limit is strictest, or its start if it lies outside the table. */
    public double frequencyMHz() {
        return limit == null ? fromMHz : limit.frequencyMHz();
    }

    /** Null where the table gives no density. */
    public @Nullable Double limitMwCm2() {
        return limit == null ? null : limit.densityMwCm2();
    }
}
