package dev.farfield.persistence.frozen;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.AllowedGain;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Gain;
import dev.farfield.core.quantity.Power;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what only format 1 has: its own shape for inputs, and results with one distance and basis for the whole device. */
final class FirstFormat {
    private FirstFormat() {}

    static Device inputs(StoredObject device) {
        StoredObject identity = device.object("identity");
        StoredObject exposure = device.object("exposure");
        return new Device(
                new Identity(
                        identity.text("model"),
                        identity.text("manufacturer"),
                        identity.text("fccId"),
                        identity.text("icNumber"),
                        identity.text("revision")),
                new Exposure(
                        distance(exposure.object("distance")),
                        Environment.valueOf(exposure.text("environment")),
                        exposure.number("reflectionFactor"),
                        exposure.flag("extremity"),
                        exposure.orNull("antennaSpacing", FirstFormat::distance)),
                device.texts("ruleSets"),
                device.objects("antennas", FirstFormat::antenna),
                device.objects(
                        "radios",
                        radio -> new Radio(
                                radio.text("name"),
                                radio.text("moduleFccId"),
                                radio.objects("modes", FirstFormat::mode))),
                device.values().containsKey("simultaneous")
                        ? device.list("simultaneous").stream()
                                .map(group -> StoredObject.texts((List<?>) group))
                                .toList()
                        : null);
    }

    /** Each mode gets what its inputs and its assessment said for it. */
    static Result result(StoredObject stored, Device inputs) {
        Map<List<String>, List<String>> antennas = new HashMap<>();
        inputs.radios()
                .forEach(radio -> radio.modes()
                        .forEach(mode -> antennas.put(List.of(radio.name(), mode.name()), mode.antennas())));
        List<Assessment> assessments = stored.objects("assessments", market -> {
            List<Object> modes = market.objects(
                    "modes",
                    mode -> with(
                                    mode,
                                    "basis",
                                    mode.values().containsKey("outsideResult") ? "OUTSIDE" : market.text("basis"),
                                    "distanceCm",
                                    inputs.exposure().distance().centimetres(),
                                    "bandName",
                                    "",
                                    "antennas",
                                    antennas.get(List.of(mode.text("radio"), mode.text("mode"))),
                                    "allowedGain",
                                    allowedGain(mode))
                            .values());
            Assessment read = ResultReader.assessment(with(market, "modes", modes));
            return new Assessment(
                    read.ruleSet(),
                    read.edition(),
                    read.verdict(),
                    read.basis(),
                    read.totalRatio(),
                    read.minDistanceCm(),
                    read.worstCase(),
                    read.combinations(),
                    read.reasons(),
                    read.cautions(),
                    read.modes(),
                    read.tables(),
                    read.steps());
        });
        return new Result(
                stored.text("model"), stored.text("revision"), Verdict.valueOf(stored.text("verdict")), assessments);
    }

    private static @Nullable Object allowedGain(StoredObject mode) {
        AllowedGain allowed = AllowedGain.of(
                mode.orNull("alone", ResultReader::headroom), mode.orNull("together", ResultReader::headroom));
        return allowed == null ? null : ResultWriter.allowedGain(allowed);
    }

    private static StoredObject with(StoredObject object, @Nullable Object... namesAndValues) {
        Map<Object, Object> values = new HashMap<>(object.values());
        values.putAll(StoredObject.of(namesAndValues));
        return new StoredObject(values);
    }

    private static Antenna antenna(StoredObject antenna) {
        return new Antenna(
                antenna.text("name"),
                antenna.text("maker"),
                antenna.text("partNumber"),
                antenna.text("type"),
                antenna.orNull("size", FirstFormat::distance),
                antenna.number("cableLossDb"),
                antenna.objects(
                        "gains",
                        each -> new BandGain(
                                band(each.object("band")),
                                Gain.ofDbi(each.object("gain").number("dBi")))));
    }

    private static Mode mode(StoredObject mode) {
        return new Mode(
                mode.text("name"),
                band(mode.object("band")),
                power(mode.object("power")),
                mode.number("toleranceDb"),
                mode.texts("antennas"),
                mode.flag("correlated"),
                mode.number("dutyPercent"),
                mode.text("dutyBasis"),
                mode.objects("evaluations", ResultReader::outsideResult));
    }

    private static ModePower power(StoredObject power) {
        return switch (power.text("kind")) {
            case "Conducted" -> new ModePower.Conducted(dBm(power.object("power")));
            case "Eirp" -> new ModePower.Eirp(dBm(power.object("power")));
            case "Erp" -> new ModePower.Erp(dBm(power.object("power")));
            case "Chains" -> new ModePower.Chains(power.objects("chains", FirstFormat::dBm));
            case "Field" -> new ModePower.Field(power.number("dBuVPerM"), power.number("atM"));
            default -> throw new IllegalStateException("Unknown power kind " + power.text("kind"));
        };
    }

    private static Power dBm(StoredObject power) {
        return Power.ofDbm(power.number("dBm"));
    }

    private static Band band(StoredObject band) {
        return Band.ofMegahertz(
                band.object("from").number("megahertz"), band.object("to").number("megahertz"));
    }

    private static Distance distance(StoredObject distance) {
        return Distance.ofCentimetres(distance.number("centimetres"));
    }
}
