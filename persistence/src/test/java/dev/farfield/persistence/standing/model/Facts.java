package dev.farfield.persistence.standing.model;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.quantity.Distance;
import dev.farfield.persistence.TestDevices;
import java.util.Collections;
import java.util.List;

/**
 * A device of one mode at 2412–2462 MHz, and its verdicts worked out here from the published limits, with none of
 * Farfield's arithmetic.
 *
 * @param worn whether it is at 0.5 cm, where it is far too strong for any exemption, and not at 20 cm
 * @param partNumber empty for none
 * @param sar a passing SAR result under the FCC's rules, or null
 * @param onModule whether its radio states the module's FCC ID
 * @param boost the power of a second mode that the module has brought, or null
 */
record Facts(
        int dBm,
        int dBi,
        boolean worn,
        String partNumber,
        List<String> markets,
        Sar sar,
        boolean onModule,
        Integer boost) {
    static final List<String> MARKETS = List.of("fcc", "ised-6");
    static final String ANTENNA = "Whip";

    /** The most power and gain that a SAR result was taken with. */
    record Sar(int dBm, int dBi) {}

    boolean sarDecides() {
        return boost == null && sar != null && dBm <= sar.dBm && dBi <= sar.dBi;
    }

    /** Takes the FCC's limit in mW/cm², which a release may change. */
    Verdict verdict(String market, double fccLimit) {
        if (market.equals("fcc") && sarDecides()) {
            return Verdict.PASS;
        }
        if (worn) {
            return Verdict.NEEDS_TESTING;
        }
        double density =
                Math.pow(10, (Math.max(dBm, boost == null ? dBm : boost) + dBi) / 10.0) / (4 * Math.PI * 20 * 20);
        double limit = market.equals("fcc") ? fccLimit : 0.002619 * Math.pow(2412, 0.6834);
        return density <= limit ? Verdict.PASS : Verdict.FAIL;
    }

    Verdict verdict(List<String> some, double fccLimit) {
        return Collections.max(
                some.stream().map(market -> verdict(market, fccLimit)).toList());
    }

    Facts withGain(int gain) {
        return new Facts(dBm, gain, worn, partNumber, markets, sar, onModule, boost);
    }

    Facts withModes(int power, Integer second) {
        return new Facts(power, dBi, worn, partNumber, markets, sar, onModule, second);
    }

    Facts withSar(Sar result) {
        return new Facts(dBm, dBi, worn, partNumber, markets, result, onModule, boost);
    }

    Antenna antenna() {
        return new Antenna(ANTENNA, "", partNumber, "", null, 0, List.of(BandGain.of(2400, 2500, dBi)));
    }

    /** As a release 1.0 program sends it: the SAR result does not say what it covers. */
    Device file(String model) {
        List<OutsideResult> results =
                sar == null ? List.of() : List.of(new OutsideResult("fcc", 1.2, 1.6, "W/kg", "SAR-1"));
        Device device = TestDevices.withPower(TestDevices.device(model, antenna(), 1), dBm)
                .withRuleSets(markets)
                .withExposure(Exposure.at(Distance.ofCentimetres(worn ? 0.5 : 20)));
        List<Mode> modes =
                device.modes().map(mode -> mode.withEvaluations(results)).toList();
        return device.withRadios(List.of(new Radio("Wi-Fi", onModule ? model : "", modes)));
    }
}
