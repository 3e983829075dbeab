package dev.farfield.web.review;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Governed;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.rules.Edition;
import dev.farfield.web.ui.Formats;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Each mode's result in each market, with what it rests on. */
public record ModeTable(List<Edition> markets, List<Row> rows) {

    /** A mode, with an entry for each of the table's markets. The grounds that all of those share are said once. */
    public record Row(String radio, String mode, List<String> grounds, List<Entry> entries) {
        static Row of(String radio, String mode, List<Entry> entries) {
            List<Entry> judged =
                    entries.stream().filter(entry -> entry.result() != null).toList();
            List<String> shared = judged.isEmpty()
                    ? List.of()
                    : judged.getFirst().grounds().stream()
                            .filter(line -> judged.stream()
                                    .allMatch(entry -> entry.grounds().contains(line)))
                            .toList();
            return new Row(
                    radio,
                    mode,
                    shared,
                    entries.stream().map(entry -> entry.without(shared)).toList());
        }
    }

    /**
     * One mode in one market.
     *
     * @param result null where the mode is left out of the market
     * @param worstCase whether it is one of those whose sum decides the market
     */
    public record Entry(@Nullable ModeResult result, boolean worstCase, String figure, List<String> grounds) {
        Entry without(List<String> shared) {
            return new Entry(
                    result,
                    worstCase,
                    figure,
                    grounds.stream().filter(line -> !shared.contains(line)).toList());
        }
    }

    public static ModeTable of(Device device, Result result) {
        // Markets differ in their modes, so each is looked up by name.
        List<Map<List<String>, Entry>> byMarket =
                result.assessments().stream().map(ModeTable::entries).toList();
        List<Row> rows = new ArrayList<>();
        for (Radio radio : device.radios()) {
            for (Mode mode : radio.modes()) {
                List<Entry> entries = byMarket.stream()
                        .map(market -> market.getOrDefault(
                                List.of(radio.name(), mode.name()), new Entry(null, false, "", List.of())))
                        .toList();
                rows.add(Row.of(radio.name(), mode.name(), entries));
            }
        }
        return new ModeTable(
                result.assessments().stream().map(Assessment::edition).toList(), rows);
    }

    private static Map<List<String>, Entry> entries(Assessment market) {
        Map<List<String>, Entry> entries = new HashMap<>();
        for (ModeResult mode : market.modes()) {
            boolean worstCase = market.worstCase().stream()
                    .anyMatch(share ->
                            share.radio().equals(mode.radio()) && share.mode().equals(mode.mode()));
            entries.put(
                    List.of(mode.radio(), mode.mode()),
                    new Entry(mode, worstCase, figure(mode, market.edition()), grounds(mode)));
        }
        return entries;
    }

    private static List<String> grounds(ModeResult mode) {
        List<String> lines = new ArrayList<>();
        lines.add(mode.basis().label()
                + (Double.isNaN(mode.distanceCm()) ? "" : " at " + Formats.plain(mode.distanceCm()) + " cm"));

        if (mode.stimulationRatio() != null) {
            lines.add("Nerve stimulation " + Formats.percent(mode.stimulationRatio()));
        }
        if (!mode.options().isEmpty()) {
            lines.add("Worst with " + String.join(" + ", mode.antennas()));
        }

        return lines;
    }

    /** The figure that decides, beside its limit. A far-field one is shown only where it does decide. */
    private static String figure(ModeResult mode, Edition edition) {

        return switch (mode.basis()) {
            case OUTSIDE -> Objects.toString(mode.outsideResult(), "");
            case EXEMPTION -> route(mode);
            case MPE, MEASURED -> {
                Governed governed = Governed.of(mode, edition);
                yield governed.limit() == null || Double.isNaN(governed.value())
                        ? ""
                        : governed.symbol() + " " + Formats.number(governed.value()) + " of "
                                + Formats.number(governed.limit()) + " " + governed.unit();
            }
        };
    }

    /** The route that gives its ratio. The first that exempts it may be one that cannot be summed. */
    private static String route(ModeResult mode) {
        Double ratio = mode.ratio();
        return mode.routes().stream()
                .filter(each ->
                        ratio != null && Math.abs(each.comparedMw() / each.thresholdMw() - ratio) <= 1e-9 * ratio)
                .findFirst()
                .or(() -> Optional.ofNullable(mode.exemption()))
                .map(each -> each.route() + ": " + Formats.number(each.comparedMw()) + " of "
                        + Formats.number(each.thresholdMw()) + " mW")
                .orElse("");
    }
}
