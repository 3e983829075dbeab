package dev.farfield.core.file;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Covers;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.MeasuredFields;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.ModeOutput;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Power;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes a device's fields, leaving out those that have their usual value. */
final class DeviceWriter {
    private final Map<String, Object> fields = new LinkedHashMap<>();

    private DeviceWriter() {}

    static Map<String, Object> device(Device device) {
        Identity identity = device.identity();
        Exposure exposure = device.exposure();
        return new DeviceWriter()
                .put("format", DeviceTree.FORMAT)
                .put("model", identity.model())
                .put("manufacturer", identity.manufacturer())
                .put("fccId", identity.fccId())
                .put("icNumber", identity.icNumber())
                .put("revision", identity.revision())
                .put("description", identity.description())
                .put("pmn", identity.pmn())
                .put("hvin", identity.hvin())
                .put("fvin", identity.fvin())
                .put("distanceCm", exposure.distance())
                .put("environment", exposure.environment().id())
                .unless(1.0, "reflectionFactor", exposure.reflectionFactor())
                .unless(false, "extremity", exposure.extremity())
                .put("antennaSpacingCm", exposure.antennaSpacing())
                .put("ruleSets", device.ruleSets())
                .put("antennas", each(device.antennas(), DeviceWriter::antenna))
                .put("radios", each(device.radios(), DeviceWriter::radio))
                .put("simultaneous", device.simultaneous())
                .fields;
    }

    static Map<String, Object> outsideResult(OutsideResult result) {
        Covers covers = result.covers();
        return new DeviceWriter()
                .put("ruleSet", result.ruleSet())
                .put("value", result.value())
                .put("limit", result.limit())
                .put("unit", result.unit())
                .put("reference", result.reference())
                .unless("heating", "effect", result.effect().id())
                .put("covers", covers == null ? null : covers(covers))
                .fields;
    }

    private static Map<String, Object> covers(Covers covers) {
        return new DeviceWriter()
                .put("dBm", covers.dBm())
                .put("dutyPercent", covers.dutyPercent())
                .put("gainDbi", covers.gainDbi())
                .put("distanceCm", covers.distanceCm())
                .put("fromMHz", covers.fromMHz())
                .put("toMHz", covers.toMHz())
                .put("eVm", covers.eVm())
                .put("hAm", covers.hAm())
                .put("kind", covers.kind())
                .unless(false, "occupational", covers.occupational())
                .fields;
    }

    private static Map<String, Object> antenna(Antenna antenna) {
        return new DeviceWriter()
                .put("name", antenna.name())
                .put("maker", antenna.maker())
                .put("partNumber", antenna.partNumber())
                .put("type", antenna.type())
                .put("sizeCm", antenna.size())
                .unless(0.0, "cableLossDb", antenna.cableLossDb())
                .put("alternativeTo", antenna.alternativeTo())
                .put("gains", each(antenna.gains(), DeviceWriter::gain))
                .fields;
    }

    static Map<String, Object> gain(BandGain gain) {
        return new DeviceWriter().band(gain.band()).put("dBi", gain.gain().dBi()).fields;
    }

    private static Map<String, Object> radio(Radio radio) {
        return new DeviceWriter()
                .put("name", radio.name())
                .put("moduleFccId", radio.moduleFccId())
                .put("modes", each(radio.modes(), DeviceWriter::mode))
                .fields;
    }

    static Map<String, Object> mode(Mode mode) {
        DeviceWriter out = new DeviceWriter()
                .put("name", mode.name())
                .put("band", mode.bandName())
                .band(mode.band())
                .unless(List.of(), "antennas", mode.antennas())
                .put("power", output(mode.output()).unless(0.0, "toleranceDb", mode.toleranceDb()).fields);
        ModeField.PLAIN.forEach(field -> out.put(field.name(), field.isUsual(mode) ? null : field.stored(mode)));
        return out.unless(List.of(), "evaluations", each(mode.evaluations(), DeviceWriter::outsideResult)).fields;
    }

    private static DeviceWriter output(ModeOutput output) {
        DeviceWriter out = new DeviceWriter().put("kind", output.kind());
        return switch (output) {
            case ModePower.Conducted(Power power) -> out.put("dBm", power.dBm());
            case ModePower.Eirp(Power power) -> out.put("dBm", power.dBm());
            case ModePower.Erp(Power power) -> out.put("dBm", power.dBm());
            case ModePower.Chains(List<Power> chains) ->
                out.put("chainsDbm", each(chains, chain -> typed(chain.dBm())));
            case ModePower.Field(double level, double metres) ->
                out.put("dBuVPerM", level).put("atM", metres);
            case MeasuredFields measured -> out.put("eVm", measured.eVm()).put("hAm", measured.hAm());
        };
    }

    private DeviceWriter band(Band band) {
        return put("fromMHz", band.fromMHz()).put("toMHz", band.toMHz());
    }

    private DeviceWriter unless(Object usual, String name, Object value) {
        return put(name, value.equals(usual) ? null : value);
    }

    private DeviceWriter put(String name, @Nullable Object value) {
        if (value != null && !value.equals("")) {
            fields.put(
                    name,
                    switch (value) {
                        case Double number -> typed(number);
                        case Distance distance -> typed(distance.centimetres());
                        default -> value;
                    });
        }
        return this;
    }

    private static <T> List<Object> each(List<T> items, Function<T, Object> writer) {
        return items.stream().map(writer).toList();
    }

    /** As a person would type it: 20, not 20.0 or 2E+1. */
    static BigDecimal typed(double value) {
        BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
        return exact.setScale(Math.max(0, exact.scale()));
    }
}
