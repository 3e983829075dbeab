package dev.farfield.documents.devicefile;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Gain;
import dev.farfield.core.quantity.Power;
import java.util.List;
import java.util.Locale;

/** Builds a device from parsed JSON. The values check themselves; this checks the shape. */
final class DeviceReader {
    private static final List<String> DEVICE = List.of(
            "format",
            "model",
            "manufacturer",
            "fccId",
            "icNumber",
            "revision",
            "distanceCm",
            "environment",
            "reflectionFactor",
            "extremity",
            "antennaSpacingCm",
            "ruleSets",
            "antennas",
            "radios",
            "simultaneous");
    private static final List<String> ANTENNA =
            List.of("name", "maker", "partNumber", "type", "sizeCm", "cableLossDb", "gains");
    private static final List<String> GAIN = List.of("fromMHz", "toMHz", "dBi");
    private static final List<String> RADIO = List.of("name", "moduleFccId", "modes");
    private static final List<String> MODE = List.of(
            "name", "fromMHz", "toMHz", "antennas", "power", "correlated", "dutyPercent", "dutyBasis", "evaluations");
    private static final List<String> POWER = List.of("kind", "dBm", "chainsDbm", "dBuVPerM", "atM", "toleranceDb");
    private static final List<String> EVALUATION = List.of("ruleSet", "value", "limit", "unit", "reference");

    private DeviceReader() {}

    static Device device(Object json) {
        Fields device = InvalidInputException.at("the device file", () -> new Fields(json));
        checkFormat(device.number("format", DeviceFile.FORMAT));
        device.only(DEVICE);
        Identity identity = new Identity(
                device.text("model"),
                device.text("manufacturer", ""),
                device.text("fccId", ""),
                device.text("icNumber", ""),
                device.text("revision", "A"));
        Exposure exposure = new Exposure(
                device.get("distanceCm", DeviceReader::distance),
                Environment.parse(device.text("environment", "general")),
                device.number("reflectionFactor", 1),
                device.flag("extremity", false),
                device.has("antennaSpacingCm") ? device.get("antennaSpacingCm", DeviceReader::distance) : null);
        List<Antenna> antennas = device.list("antennas", DeviceReader::antenna);
        List<Radio> radios = device.list("radios", DeviceReader::radio);
        if (radios.isEmpty()) {
            throw new InvalidInputException("radios", "needs at least one radio");
        }
        return new Device(
                identity,
                exposure,
                device.has("ruleSets") ? device.list("ruleSets", Fields::asText) : List.of("fcc"),
                antennas,
                radios,
                device.has("simultaneous") ? device.list("simultaneous", DeviceReader::group) : null);
    }

    private static void checkFormat(double format) {
        if (format != DeviceFile.FORMAT) {
            String cause = format > DeviceFile.FORMAT ? ": the file comes from a newer version of Farfield" : "";
            throw new InvalidInputException(
                    "format", "must be " + DeviceFile.FORMAT + ", not " + Numbers.exact(format) + cause);
        }
    }

    private static Antenna antenna(Object json) {
        Fields antenna = new Fields(json).only(ANTENNA);
        return new Antenna(
                antenna.text("name"),
                antenna.text("maker", ""),
                antenna.text("partNumber", ""),
                antenna.text("type", ""),
                antenna.has("sizeCm") ? antenna.get("sizeCm", DeviceReader::distance) : null,
                antenna.number("cableLossDb", 0),
                antenna.list("gains", DeviceReader::gain));
    }

    private static BandGain gain(Object json) {
        Fields gain = new Fields(json).only(GAIN);
        return new BandGain(band(gain), gain.get("dBi", value -> Gain.ofDbi(Fields.asNumber(value))));
    }

    private static Radio radio(Object json) {
        Fields radio = new Fields(json).only(RADIO);
        List<Mode> modes = radio.list("modes", DeviceReader::mode);
        if (modes.isEmpty()) {
            throw new InvalidInputException("modes", "needs at least one mode");
        }
        return new Radio(radio.text("name"), radio.text("moduleFccId", ""), modes);
    }

    private static Mode mode(Object json) {
        Fields mode = new Fields(json);
        if (mode.has("toleranceDb")) {
            throw new InvalidInputException("toleranceDb", "unknown field here; it belongs inside \"power\"");
        }
        mode.only(MODE);
        Fields power = mode.get("power", value -> new Fields(value).only(POWER));
        return new Mode(
                mode.text("name"),
                band(mode),
                InvalidInputException.at("power", () -> power(power)),
                InvalidInputException.at("power", () -> power.number("toleranceDb", 0)),
                mode.list("antennas", Fields::asText),
                mode.flag("correlated", true),
                mode.number("dutyPercent", 100),
                mode.text("dutyBasis", ""),
                mode.list("evaluations", DeviceReader::evaluation));
    }

    private static ModePower power(Fields power) {
        String kind = power.text("kind");
        List<String> own = switch (kind.toLowerCase(Locale.ROOT)) {
            case "conducted" -> List.of("dBm", "chainsDbm");
            case "eirp", "erp" -> List.of("dBm");
            case "field" -> List.of("dBuVPerM", "atM");
            default ->
                throw new InvalidInputException("kind", "must be conducted, eirp, erp or field, not \"" + kind + "\"");
        };
        for (String name : List.of("dBm", "chainsDbm", "dBuVPerM", "atM")) {
            if (power.has(name) && !own.contains(name)) {
                throw new InvalidInputException(
                        name,
                        "does not belong to the kind \"" + kind + "\", whose fields are " + String.join(", ", own));
            }
        }
        if (power.has("chainsDbm") && power.has("dBm")) {
            throw new InvalidInputException("chainsDbm", "give either dBm or chainsDbm, not both");
        }
        return switch (kind.toLowerCase(Locale.ROOT)) {
            case "eirp" -> new ModePower.Eirp(power.get("dBm", DeviceReader::dBm));
            case "erp" -> new ModePower.Erp(power.get("dBm", DeviceReader::dBm));
            case "field" -> new ModePower.Field(power.number("dBuVPerM"), power.number("atM"));
            default ->
                power.has("chainsDbm")
                        ? new ModePower.Chains(power.list("chainsDbm", DeviceReader::dBm))
                        : new ModePower.Conducted(power.get("dBm", DeviceReader::dBm));
        };
    }

    private static OutsideResult evaluation(Object json) {
        Fields result = new Fields(json).only(EVALUATION);
        return new OutsideResult(
                result.text("ruleSet"),
                result.number("value"),
                result.number("limit"),
                result.text("unit", ""),
                result.text("reference", ""));
    }

    private static List<String> group(Object json) {
        return Fields.asList(json).stream().map(Fields::asText).toList();
    }

    private static Band band(Fields fields) {
        double from = fields.number("fromMHz");
        return Band.ofMegahertz(from, fields.number("toMHz", from));
    }

    private static Power dBm(Object json) {
        return Power.ofDbm(Fields.asNumber(json));
    }

    private static Distance distance(Object json) {
        return Distance.ofCentimetres(Fields.asNumber(json));
    }
}
