package dev.farfield.core.evaluation;

import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.rules.Limit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One mode under one rule set.
 *
 * @param verdict of this mode on its own
 * @param conducted whether its power was given at the antenna ports
 * @param conductedDbm total power at the ports with tolerance; for a radiated power, EIRP less any named antenna's gain
 * @param gainDbi net directional gain; null where no antenna is named
 * @param eirpDbm with tolerance, gain and cable loss, but not duty
 * @param powerDensityMwCm2 time-averaged, as are the fields
 * @param limit where in the band the limit is strictest; null for a band wholly outside the table
 * @param farFieldRatio calculated exposure over that limit
 * @param ratio what decides: an outside result, else the far-field ratio from 20 cm, else power over exemption threshold
 * @param minDistanceCm for this mode alone
 * @param maxGainDbi net directional gain at ratio 1; conducted modes only
 * @param exemption the first route that exempts it, else the nearest miss
 * @param routes every route open to it, where the verdict rests on exemptions; otherwise empty
 * @param outsideResult the one that stands in for the calculation
 * @param alone null where no power passes, or an outside result decides
 * @param together with the radios that transmit with it; also null where they leave no room
 * @param reason why its verdict is not a pass; otherwise empty
 * @param steps empty unless the working was asked for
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
        List<Step> steps) {
    public ModeResult {
        routes = List.copyOf(routes);
        steps = List.copyOf(steps);
    }

    /** Where in the band the limit is strictest, or its start if it lies outside the table. */
    public double frequencyMHz() {
        return limit == null ? fromMHz : limit.frequencyMHz();
    }

    ModeResult withSteps(List<Step> steps) {
        return new ModeResult(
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
                steps);
    }

    /** Null where the table gives no density. */
    public @Nullable Double limitMwCm2() {
        return limit == null ? null : limit.densityMwCm2();
    }
}
