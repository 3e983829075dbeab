package dev.farfield.core.file;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.bands.BandCatalogue;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Covers;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.MeasuredFields;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.ModeOutput;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.device.Radio;
import dev.farfield.core.internal.JsonValues;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Gain;
import dev.farfield.core.quantity.Power;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Builds a device from parsed JSON. The values check themselves; this checks the shape. */
final class DeviceReader {
    private static final List<String> DEVICE = List.of(
            "format",
            "model",
            "manufacturer",
            "fccId",
            "icNumber",
            "revision",
            "description",
            "pmn",
            "hvin",
            "fvin",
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
            List.of("name", "maker", "partNumber", "type", "sizeCm", "cableLossDb", "alternativeTo", "gains");
    private static final List<String> GAIN = List.of("fromMHz", "toMHz", "dBi");
    private static final List<String> RADIO = List.of("name", "moduleFccId", "modes");
    private static final List<String> MODE = Stream.concat(
                    ModeField.ALL.stream()
                            .filter(field -> field != ModeField.TOLERANCE)
                            .map(ModeField::name),
                    Stream.of("toMHz"))
            .toList();
    private static final List<String> FIGURES = List.of("dBm", "chainsDbm", "dBuVPerM", "atM", "eVm", "hAm");
    private static final List<String> POWER =
            Stream.concat(Stream.of("kind", "toleranceDb"), FIGURES.stream()).toList();
    private static final List<String> EVALUATION =
            List.of("ruleSet", "value", "limit", "unit", "reference", "effect", "covers");
    private static final List<String> COVERS = List.of(
            "dBm", "dutyPercent", "gainDbi", "distanceCm", "fromMHz", "toMHz", "eVm", "hAm", "kind", "occupational");

    private DeviceReader() {}

    static Device device(Object json, boolean checkBandNames) {
        FileObject device = InvalidInputException.at("the device file", () -> new FileObject(json));
        checkFormat(device.number("format", DeviceTree.FORMAT));
        device.only(DEVICE);
        Identity identity = new Identity(
                device.text("model"),
                device.text("manufacturer", ""),
                device.text("fccId", ""),
                device.text("icNumber", ""),
                device.text("revision", "A"),
                device.text("description", ""),
                device.text("pmn", ""),
                device.text("hvin", ""),
                device.text("fvin", ""));
        Exposure exposure = new Exposure(
                device.get("distanceCm", DeviceReader::distance),
                Environment.parse(device.text("environment", "general")),
                device.number("reflectionFactor", 1),
                device.flag("extremity", false),
                device.optional("antennaSpacingCm", DeviceReader::distance));
        List<Antenna> antennas = device.list("antennas", DeviceReader::antenna);
        List<Radio> radios = device.list("radios", radio -> radio(radio, checkBandNames));
        if (!device.has("radios")) {
            throw new InvalidInputException("radios", "needs at least one radio");
        }
        return new Device(
                identity,
                exposure,
                device.has("ruleSets") ? device.list("ruleSets", JsonValues::text) : List.of("fcc"),
                antennas,
                radios,
                device.has("simultaneous") ? device.list("simultaneous", JsonValues::texts) : null);
    }

    private static void checkFormat(double format) {
        if (format != DeviceTree.FORMAT) {
            String cause = format > DeviceTree.FORMAT ? ": the file comes from a newer version of Farfield" : "";
            throw new InvalidInputException(
                    "format", "must be " + DeviceTree.FORMAT + ", not " + Numbers.exact(format) + cause);
        }
    }

    private static Antenna antenna(Object json) {
        FileObject antenna = new FileObject(json).only(ANTENNA);
        return new Antenna(
                antenna.text("name"),
                antenna.text("maker", ""),
                antenna.text("partNumber", ""),
                antenna.text("type", ""),
                antenna.optional("sizeCm", DeviceReader::distance),
                antenna.number("cableLossDb", 0),
                antenna.list("gains", DeviceReader::gain),
                antenna.text("alternativeTo", ""));
    }

    static BandGain gain(Object json) {
        FileObject gain = new FileObject(json).only(GAIN);
        return new BandGain(band(gain), gain.get("dBi", value -> Gain.ofDbi(JsonValues.number(value))));
    }

    private static Radio radio(Object json, boolean checkBandNames) {
        FileObject radio = new FileObject(json).only(RADIO);
        List<Mode> modes = radio.list("modes", mode -> mode(mode, checkBandNames));
        if (!radio.has("modes")) {
            throw new InvalidInputException("modes", "needs at least one mode");
        }
        return new Radio(radio.text("name"), radio.text("moduleFccId", ""), modes);
    }

    static Mode mode(Object json, boolean checkBandName) {
        FileObject mode = new FileObject(json);
        if (mode.has("toleranceDb")) {
            throw new InvalidInputException("toleranceDb", "unknown field here; it belongs inside \"power\"");
        }
        mode.only(MODE);
        FileObject power = mode.get("power", value -> new FileObject(value).only(POWER));
        Mode.Builder built = Mode.builder()
                .set(ModeField.NAME, mode.text("name"))
                .set(ModeField.BAND, checkBandName && mode.has("band") ? namedBand(mode) : band(mode))
                .set(ModeField.BAND_NAME, mode.text("band", ""))
                .set(ModeField.OUTPUT, InvalidInputException.at("power", () -> output(power)))
                .set(ModeField.TOLERANCE, InvalidInputException.at("power", () -> power.number("toleranceDb", 0)))
                .set(ModeField.ANTENNAS, mode.list("antennas", JsonValues::text))
                .set(ModeField.EVALUATIONS, mode.list("evaluations", DeviceReader::evaluation));
        for (ModeField<?> field : ModeField.PLAIN) {
            mode.optional(field.name(), value -> field.restore(built, value));
        }
        return built.build();
    }

    /** The name gives the ends that are left out, and those that are given must lie in it. */
    private static Band namedBand(FileObject mode) {
        BandCatalogue catalogue = BandCatalogue.standard();
        String name = mode.text("band");
        if (!mode.has("fromMHz") && !mode.has("toMHz")) {
            return InvalidInputException.at("band", () -> catalogue.get(name)).band();
        }
        double from = mode.has("fromMHz") ? mode.number("fromMHz") : mode.number("toMHz");
        Band given = Band.ofMegahertz(from, mode.number("toMHz", from));
        Band whole = InvalidInputException.at("band", () -> catalogue.get(name, given))
                .band();
        return Band.ofMegahertz(mode.number("fromMHz", whole.fromMHz()), mode.number("toMHz", whole.toMHz()));
    }

    private static ModeOutput output(FileObject power) {
        String kind = power.text("kind");
        List<String> own = switch (kind.toLowerCase(Locale.ROOT)) {
            case "conducted" -> List.of("dBm", "chainsDbm");
            case "eirp", "erp" -> List.of("dBm");
            case "field" -> List.of("dBuVPerM", "atM");
            case "measured" -> List.of("eVm", "hAm");
            default ->
                throw new InvalidInputException(
                        "kind", "must be conducted, eirp, erp or field, or else measured, not \"" + kind + "\"");
        };
        for (String name : FIGURES) {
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
            case "measured" ->
                new MeasuredFields(
                        power.optional("eVm", JsonValues::number), power.optional("hAm", JsonValues::number));
            case "field" -> new ModePower.Field(power.number("dBuVPerM"), power.number("atM"));
            default ->
                power.has("chainsDbm")
                        ? new ModePower.Chains(power.list("chainsDbm", DeviceReader::dBm))
                        : new ModePower.Conducted(power.get("dBm", DeviceReader::dBm));
        };
    }

    static OutsideResult evaluation(Object json) {
        FileObject result = new FileObject(json).only(EVALUATION);
        return new OutsideResult(
                result.text("ruleSet"),
                result.number("value"),
                result.number("limit"),
                result.text("unit", ""),
                result.text("reference", ""),
                OutsideResult.Effect.parse(result.text("effect", "heating")),
                result.optional("covers", DeviceReader::covers));
    }

    private static Covers covers(Object json) {
        FileObject covers = new FileObject(json).only(COVERS);

        return new Covers(
                covers.optional("dBm", JsonValues::number),
                covers.optional("dutyPercent", JsonValues::number),
                covers.optional("gainDbi", JsonValues::number),
                covers.optional("distanceCm", JsonValues::number),
                covers.optional("fromMHz", JsonValues::number),
                covers.optional("toMHz", JsonValues::number),
                covers.optional("eVm", JsonValues::number),
                covers.optional("hAm", JsonValues::number),
                covers.text("kind", ""),
                covers.flag("occupational", false));
    }

    private static Band band(FileObject fields) {
        double from = fields.number("fromMHz");
        return Band.ofMegahertz(from, fields.number("toMHz", from));
    }

    private static Power dBm(Object json) {
        return Power.ofDbm(JsonValues.number(json));
    }

    private static Distance distance(Object json) {
        return Distance.ofCentimetres(JsonValues.number(json));
    }
}
