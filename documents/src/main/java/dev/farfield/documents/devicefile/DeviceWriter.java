package dev.farfield.documents.devicefile;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Power;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a device's fields, leaving out those of a mode or antenna that have their default. */
final class DeviceWriter {
    private DeviceWriter() {}

    static void device(JsonOut out, Device device) {
        Identity identity = device.identity();
        Exposure exposure = device.exposure();
        out.put("format", DeviceFile.FORMAT);
        out.put("model", identity.model());
        out.put("manufacturer", identity.manufacturer());
        out.put("fccId", identity.fccId());
        out.put("icNumber", identity.icNumber());
        out.put("revision", identity.revision());
        out.put("distanceCm", centimetres(exposure.distance()));
        out.put("environment", exposure.environment().id());
        out.put("reflectionFactor", unless(1, exposure.reflectionFactor()));
        out.put("extremity", exposure.extremity() ? Boolean.TRUE : null);
        out.put("antennaSpacingCm", centimetres(exposure.antennaSpacing()));
        out.put("ruleSets", device.ruleSets());
        out.objects("antennas", device.antennas(), DeviceWriter::antenna);
        out.objects("radios", device.radios(), DeviceWriter::radio);
        out.put("simultaneous", device.simultaneous());
    }

    private static void antenna(JsonOut out, Antenna antenna) {
        out.put("name", antenna.name());
        out.put("maker", antenna.maker());
        out.put("partNumber", antenna.partNumber());
        out.put("type", antenna.type());
        out.put("sizeCm", centimetres(antenna.size()));
        out.put("cableLossDb", unless(0, antenna.cableLossDb()));
        out.objects("gains", antenna.gains(), (fields, gain) -> {
            band(fields, gain.band());
            fields.put("dBi", typed(gain.gain().dBi()));
        });
    }

    private static void radio(JsonOut out, Radio radio) {
        out.put("name", radio.name());
        out.put("moduleFccId", radio.moduleFccId());
        out.objects("modes", radio.modes(), DeviceWriter::mode);
    }

    private static void mode(JsonOut out, Mode mode) {
        out.put("name", mode.name());
        band(out, mode.band());
        out.put("antennas", mode.antennas().isEmpty() ? null : mode.antennas());
        out.object("power", mode, DeviceWriter::power);
        out.put("correlated", mode.correlated() ? null : Boolean.FALSE);
        out.put("dutyPercent", unless(100, mode.dutyPercent()));
        out.put("dutyBasis", mode.dutyBasis());
        if (!mode.evaluations().isEmpty()) {
            out.objects("evaluations", mode.evaluations(), DeviceWriter::outsideResult);
        }
    }

    private static void power(JsonOut out, Mode mode) {
        out.put("kind", mode.power().kind());
        switch (mode.power()) {
            case ModePower.Conducted(Power power) -> out.put("dBm", typed(power.dBm()));
            case ModePower.Eirp(Power power) -> out.put("dBm", typed(power.dBm()));
            case ModePower.Erp(Power power) -> out.put("dBm", typed(power.dBm()));
            case ModePower.Chains(List<Power> chains) ->
                out.put(
                        "chainsDbm",
                        chains.stream().map(chain -> typed(chain.dBm())).toList());
            case ModePower.Field(double level, double metres) -> {
                out.put("dBuVPerM", typed(level));
                out.put("atM", typed(metres));
            }
        }
        out.put("toleranceDb", unless(0, mode.toleranceDb()));
    }

    static void outsideResult(JsonOut out, OutsideResult result) {
        out.put("ruleSet", result.ruleSet());
        out.put("value", typed(result.value()));
        out.put("limit", typed(result.limit()));
        out.put("unit", result.unit());
        out.put("reference", result.reference());
    }

    private static void band(JsonOut out, Band band) {
        out.put("fromMHz", typed(band.fromMHz()));
        out.put("toMHz", typed(band.toMHz()));
    }

    private static @Nullable BigDecimal centimetres(@Nullable Distance distance) {
        return distance == null ? null : typed(distance.centimetres());
    }

    private static @Nullable BigDecimal unless(double usual, double value) {
        return value == usual ? null : typed(value);
    }

    /** As a person would type it: 20, not 20.0. */
    private static BigDecimal typed(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros();
    }
}
