package dev.farfield.documents.report;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.quantity.Distance;
import dev.farfield.documents.report.layout.Block.Fact;
import dev.farfield.documents.report.layout.Outline;
import dev.farfield.documents.report.layout.Table.Column;
import dev.farfield.documents.report.layout.Table.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What was evaluated: the device, its antennas and the tune-up table. */
final class DeviceSection {

    private DeviceSection() {}

    static void write(Outline out, EvaluationReport report) {
        Device device = report.device();
        Identity identity = device.identity();
        out.section("Device");
        out.facts(
                new Fact("Customer", report.particulars().customer()),
                new Fact("Manufacturer", identity.manufacturer()),
                new Fact("Model", identity.model()),
                new Fact("Revision", identity.revision()),
                new Fact("FCC ID", identity.fccId()),
                new Fact("IC number", identity.icNumber()),
                new Fact("Radio modules", modules(device)),
                new Fact("Exposure", exposure(device.exposure())),
                new Fact("Simultaneous operation", simultaneous(device)));
        if (!device.antennas().isEmpty()) {
            out.subsection("Antennas");
            antennas(out, device);
        }
        out.subsection("Transmit power");
        List<ModeResult> modes = report.assessments().getFirst().modes();
        if (modes.isEmpty()) {
            out.text("No transmit mode has been entered.");
        } else {
            tuneUp(out, device, modes);
        }
    }

    private static Mode inputs(Device device, ModeResult result) {
        return device.radio(result.radio()).orElseThrow().modes().stream()
                .filter(mode -> mode.name().equals(result.mode()))
                .findFirst()
                .orElseThrow();
    }

    private static String modules(Device device) {
        return device.radios().stream()
                .filter(radio -> !radio.moduleFccId().isEmpty())
                .map(radio -> radio.name() + ": FCC ID " + radio.moduleFccId())
                .collect(Collectors.joining("; "));
    }

    private static String exposure(Exposure exposure) {
        return exposure.environment().label() + ", at " + exposure.distance()
                + (exposure.portable() ? " (portable use)" : "")
                + (exposure.extremity() ? "; worn on a limb" : "")
                + (exposure.antennaSpacing() == null
                        ? ""
                        : "; radiators at least " + exposure.antennaSpacing() + " apart");
    }

    private static String simultaneous(Device device) {
        List<String> groups = device.groups().stream()
                .filter(group -> group.size() > 1)
                .map(group -> String.join(" + ", group))
                .toList();
        if (groups.isEmpty()) {
            return "None: one mode transmits at a time";
        }
        return groups.stream().mapToInt(String::length).sum() > 600
                ? Words.count(groups.size(), "group") + " of radios, set out under each market"
                : String.join("\n", groups);
    }

    private static void antennas(Outline out, Device device) {
        List<Row> rows = new ArrayList<>();
        for (Antenna antenna : device.antennas()) {
            String part = Stream.of(antenna.maker(), antenna.partNumber(), antenna.type())
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining(", "));
            Distance size = antenna.size();
            for (BandGain gain : antenna.gains()) {
                rows.add(Row.of(
                        antenna.name(),
                        part.isEmpty() ? Words.NONE : part,
                        size == null ? Words.NONE : Numbers.exact(size.centimetres()),
                        gain.band().range(),
                        Words.decibels(gain.gain().dBi()),
                        Words.decibels(antenna.cableLossDb())));
            }
        }
        out.table(
                "Antennas and their peak gain",
                List.of(
                        Column.text("Antenna", 24),
                        Column.text("Maker, part and type", 28),
                        Column.number("Size (cm)", 9),
                        Column.number("Band (MHz)", 15),
                        Column.number("Gain (dBi)", 10),
                        Column.number("Cable loss (dB)", 14)),
                rows);
    }

    private static void tuneUp(Outline out, Device device, List<ModeResult> results) {
        List<Row> rows = new ArrayList<>();
        Map<String, List<String>> dutyBases = new LinkedHashMap<>();
        for (ModeResult result : results) {
            Mode mode = inputs(device, result);
            rows.add(Row.of(
                    result.radio(),
                    result.mode(),
                    chains(mode),
                    mode.band().range(),
                    stated(mode.power()),
                    Words.decibels(mode.toleranceDb()),
                    result.conducted() ? Words.decibels(result.conductedDbm()) : Words.NONE,
                    result.conducted() ? Words.decibels(result.gainDbi()) : Words.NONE,
                    Words.decibels(result.eirpDbm()),
                    Words.number(mode.dutyPercent())));
            if (!mode.dutyBasis().isEmpty()) {
                dutyBases
                        .computeIfAbsent(mode.dutyBasis(), key -> new ArrayList<>())
                        .add(Words.mode(result.radio(), result.mode()));
            }
        }
        out.table(
                "Tune-up power and EIRP of each mode",
                List.of(
                        Column.text("Radio", 11),
                        Column.text("Mode", 16),
                        Column.text("Antennas", 14),
                        Column.number("Band\n(MHz)", 10),
                        Column.number("Stated power\n(dBm)", 12),
                        Column.number("Tolerance\n(dB)", 9),
                        Column.number("Tune-up\n(dBm)", 8),
                        Column.number("Net gain\n(dBi)", 8),
                        Column.number("EIRP\n(dBm)", 7),
                        Column.number("Duty\n(%)", 6.5)),
                rows);
        out.key("Stated power is conducted unless marked; several values are those of the chains. Tune-up power is"
                + " their total plus the tolerance. Net gain is the directional gain less cable loss. A radiated power"
                + " already includes the gain.");
        dutyBases.forEach(
                (basis, modes) -> out.note("Duty factor of " + Words.list(modes) + ": " + Words.sentence(basis)));
    }

    private static String chains(Mode mode) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        mode.antennas().forEach(name -> counts.merge(name, 1, Integer::sum));
        String names = counts.entrySet().stream()
                .map(each -> (each.getValue() > 1 ? each.getValue() + " × " : "") + each.getKey())
                .collect(Collectors.joining(", "));
        if (mode.antennas().size() < 2) {
            return names.isEmpty() ? Words.NONE : names;
        }
        return names + (mode.correlated() ? ", correlated" : ", uncorrelated");
    }

    private static String stated(ModePower power) {
        return switch (power) {
            case ModePower.Conducted conducted ->
                Words.decibels(conducted.power().dBm());
            case ModePower.Chains chains ->
                chains.chains().stream()
                        .map(chain -> Words.decibels(chain.dBm()))
                        .collect(Collectors.joining(", "));
            case ModePower.Eirp eirp -> Words.decibels(eirp.power().dBm()) + " EIRP";
            case ModePower.Erp erp -> Words.decibels(erp.power().dBm()) + " ERP";
            case ModePower.Field field -> field.toString();
        };
    }
}
