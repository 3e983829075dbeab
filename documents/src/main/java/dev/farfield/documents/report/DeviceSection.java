package dev.farfield.documents.report;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.quantity.Distance;
import dev.farfield.documents.report.layout.Block.Fact;
import dev.farfield.documents.report.layout.Outline;
import dev.farfield.documents.report.layout.Table.Cell;
import dev.farfield.documents.report.layout.Table.Column;
import dev.farfield.documents.report.layout.TableBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What was evaluated: the conditions of use and, for the annex, the antennas and the tune-up table. */
final class DeviceSection {

    private static final int MOST_CHARACTERS = 600;

    /** The other tables and the text give these, so that any further plain field is a column of the tune-up table. */
    private static final List<ModeField<?>> SHOWN_ELSEWHERE =
            List.of(ModeField.CORRELATED, ModeField.DUTY_BASIS, ModeField.NOT_IN);

    private record Line(ModeResult result, Mode mode) {}

    private DeviceSection() {}

    static void conditions(Outline out, EvaluationReport report) {
        Device device = report.device();
        Exposure exposure = device.exposure();
        List<Line> lines = lines(report);
        out.facts(
                new Fact("Separation distance", distances(exposure, lines)),
                new Fact(
                        "Exposure",
                        exposure.environment().label()
                                + (exposure.extremity() ? "; worn on a limb" : "")
                                + (exposure.reflectionFactor() == 1
                                        ? ""
                                        : "; reflection factor " + Numbers.exact(exposure.reflectionFactor()))
                                + (exposure.antennaSpacing() == null
                                        ? ""
                                        : "; radiators at least " + exposure.antennaSpacing() + " apart")),
                new Fact(
                        "Antennas",
                        brief(
                                device.antennas().stream()
                                        .map(DeviceSection::described)
                                        .toList(),
                                "; ",
                                "antenna")),
                new Fact("Transmitting together", simultaneous(device)),
                new Fact("Duty factors", duties(lines)));
    }

    /** Returns each mode that is listed for some market, once. */
    private static List<Line> lines(EvaluationReport report) {
        Map<List<String>, ModeResult> listed = new HashMap<>();
        report.markets()
                .forEach(market ->
                        market.modes().forEach(mode -> listed.putIfAbsent(List.of(mode.radio(), mode.mode()), mode)));
        return report.device().radios().stream()
                .flatMap(radio -> radio.modes().stream()
                        .flatMap(mode -> Stream.ofNullable(listed.get(List.of(radio.name(), mode.name())))
                                .map(result -> new Line(result, mode))))
                .toList();
    }

    private static String distances(Exposure exposure, List<Line> lines) {
        Map<Distance, Set<String>> radios = new LinkedHashMap<>();
        lines.forEach(line -> radios.computeIfAbsent(
                        Objects.requireNonNullElse(line.mode().distance(), exposure.distance()),
                        key -> new LinkedHashSet<>())
                .add(line.result().radio()));
        if (radios.size() < 2) {
            return distance(radios.keySet().stream().findAny().orElse(exposure.distance()));
        }
        return brief(
                radios.entrySet().stream()
                        .map(each -> distance(each.getKey()) + " for " + Words.list(List.copyOf(each.getValue())))
                        .toList(),
                "; ",
                "distance");
    }

    private static String distance(Distance distance) {
        return distance.touching() ? "Touching (taken as 5 mm)" : Words.distance(distance.centimetres());
    }

    private static String described(Antenna antenna) {
        String details = Stream.of(
                        part(antenna),
                        antenna.alternativeTo().isEmpty() ? "" : "alternative to " + antenna.alternativeTo())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
        return antenna.name() + (details.isEmpty() ? "" : " (" + details + ")");
    }

    private static String part(Antenna antenna) {
        return Stream.of(antenna.maker(), antenna.partNumber(), antenna.type())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static String simultaneous(Device device) {
        List<String> groups = device.groups().stream()
                .filter(group -> group.size() > 1)
                .map(group -> String.join(" + ", group))
                .toList();
        return groups.isEmpty() ? "None: one mode transmits at a time" : brief(groups, "\n", "group");
    }

    private static String duties(List<Line> lines) {
        Map<String, List<String>> modes = new LinkedHashMap<>();
        for (Line line : lines) {
            if (!ModeField.DUTY_BASIS.isUsual(line.mode())) {
                modes.computeIfAbsent(
                                ModeField.DUTY.describe(line.mode()) + " for {}: "
                                        + Words.sentence(line.mode().dutyBasis()),
                                key -> new ArrayList<>())
                        .add(Words.mode(line.result().radio(), line.result().mode()));
            }
        }
        return modes.entrySet().stream()
                .map(each -> each.getKey().replaceFirst("\\{}", Matcher.quoteReplacement(Words.list(each.getValue()))))
                .collect(Collectors.joining("\n"));
    }

    private static String brief(List<String> items, String separator, String noun) {
        String text = String.join(separator, items);
        return text.length() <= MOST_CHARACTERS ? text : Words.count(items.size(), noun) + ", as the tables show";
    }

    static void annex(Outline out, EvaluationReport report) {
        if (lines(report).stream().anyMatch(line -> !line.mode().measured())) {
            out.annex("Antennas and tune-up power");
            antennas(out, report.device());
            tuneUp(out, report);
        }
    }

    static void antennas(Outline out, Device device) {
        record Entry(Antenna antenna, BandGain gain) {}
        new TableBuilder<>(device.antennas().stream()
                        .flatMap(antenna -> antenna.gains().stream().map(gain -> new Entry(antenna, gain)))
                        .limit(500)
                        .toList())
                .text("Antenna", each -> each.antenna().name())
                .text("Maker, part and type", each -> part(each.antenna()))
                .text("Alternative to", each -> each.antenna().alternativeTo())
                .number(
                        "Size (cm)",
                        each -> Optional.ofNullable(each.antenna().size())
                                .map(size -> Numbers.exact(size.centimetres()))
                                .orElse(""))
                .number("Band (MHz)", each -> each.gain().band().range())
                .number("Gain (dBi)", each -> Words.decibels(each.gain().gain().dBi()))
                .number("Cable loss (dB)", each -> Words.decibels(each.antenna().cableLossDb()))
                .write(
                        out,
                        "Antennas and their peak gain",
                        device.antennas().stream()
                                                .mapToInt(antenna ->
                                                        antenna.gains().size())
                                                .sum()
                                        > 500
                                ? "These are the first 500 gains. The workbook has them all."
                                : "");
    }

    static void tuneUp(Outline out, EvaluationReport report) {
        List<Line> lines =
                lines(report).stream().filter(line -> !line.mode().measured()).toList();
        TableBuilder<Line> table = new TableBuilder<>(lines)
                .text("Radio", line -> line.result().radio())
                .text("Mode", line -> line.mode().name())
                .text(ModeField.BAND_NAME.heading(), line -> ModeField.BAND_NAME.text(line.mode()))
                .text("Antennas", DeviceSection::chains)
                .number("Band\n(MHz)", line -> line.mode().band().range())
                .number("Stated power\n(dBm)", line -> stated(line.mode().power()))
                .number("Tolerance\n(dB)", line -> Words.decibels(line.mode().toleranceDb()))
                .number(
                        "Tune-up\n(dBm)",
                        line -> line.result().conducted()
                                ? Words.decibels(line.result().conductedDbm())
                                : "")
                .number(
                        "Net gain\n(dBi)",
                        line -> line.result().conducted()
                                ? Words.decibels(line.result().gainDbi())
                                : "")
                .number("EIRP\n(dBm)", line -> Words.decibels(line.result().eirpDbm()));
        for (ModeField<?> field : ModeField.PLAIN) {
            if (!SHOWN_ELSEWHERE.contains(field) && lines.stream().anyMatch(line -> !field.isUsual(line.mode()))) {
                table.add(
                        new Column(field.heading(), 1, !field.unit().isEmpty()),
                        line -> Cell.of(field.text(line.mode())));
            }
        }
        table.write(
                out,
                "From stated power to EIRP",
                lines.stream().anyMatch(line -> line.mode().power() instanceof ModePower.Chains)
                        ? "Several stated powers are those of the chains, which are added. Net gain is their directional gain less cable loss."
                        : "");
    }

    /** Names the antennas that gave the gain, after alternatives. */
    private static String chains(Line line) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        line.result().antennas().forEach(name -> counts.merge(name, 1, Integer::sum));
        String names = counts.entrySet().stream()
                .map(each -> (each.getValue() > 1 ? each.getValue() + " × " : "") + each.getKey())
                .collect(Collectors.joining(", "));
        return line.mode().antennas().size() < 2
                ? names
                : names + (line.mode().correlated() ? ", correlated" : ", uncorrelated");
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
