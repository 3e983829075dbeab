package dev.farfield.web.review;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Exemption;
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
import org.jspecify.annotations.Nullable;

/** Each mode's result in each market, with what it rests on. */
public record ModeTable(List<Edition> markets, List<Row> rows) {

    /** A mode, with an entry for each of the table's markets. */
    public record Row(String radio, String mode, List<Entry> entries) {}

    /**
     * One mode in one market.
     *
     * @param result null where the mode is left out of the market
     * @param worstCase whether it is one of those whose sum decides the market
     */
    public record Entry(@Nullable ModeResult result, boolean worstCase, List<String> grounds) {}

    public static ModeTable of(Device device, Result result) {
        // Markets differ in their modes, so each is looked up by name.
        List<Map<List<String>, Entry>> byMarket =
                result.assessments().stream().map(ModeTable::entries).toList();
        List<Row> rows = new ArrayList<>();
        for (Radio radio : device.radios()) {
            for (Mode mode : radio.modes()) {
                List<Entry> entries = byMarket.stream()
                        .map(market -> market.getOrDefault(
                                List.of(radio.name(), mode.name()), new Entry(null, false, List.of())))
                        .toList();
                rows.add(new Row(radio.name(), mode.name(), entries));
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
                    List.of(mode.radio(), mode.mode()), new Entry(mode, worstCase, grounds(mode, market.edition())));
        }
        return entries;
    }

    private static List<String> grounds(ModeResult mode, Edition edition) {
        List<String> lines = new ArrayList<>();
        lines.add(mode.basis().label()
                + (Double.isNaN(mode.distanceCm()) ? "" : " at " + Formats.plain(mode.distanceCm()) + " cm"));
        lines.add(figure(mode, edition));
        if (mode.stimulationRatio() != null) {
            lines.add("Nerve stimulation " + Formats.percent(mode.stimulationRatio()));
        }
        if (!mode.options().isEmpty()) {
            lines.add("Worst with " + String.join(" + ", mode.antennas()));
        }
        lines.removeIf(String::isEmpty);
        return lines;
    }

    /** The figure that decides, beside its limit. A far-field one is shown only where it does decide. */
    private static String figure(ModeResult mode, Edition edition) {
        Exemption route = mode.exemption();
        return switch (mode.basis()) {
            case OUTSIDE -> Objects.toString(mode.outsideResult(), "");
            case EXEMPTION ->
                route == null
                        ? ""
                        : Formats.number(route.comparedMw()) + " of " + Formats.number(route.thresholdMw()) + " mW";
            case MPE, MEASURED -> {
                Governed governed = Governed.of(mode, edition);
                yield governed.limit() == null || Double.isNaN(governed.value())
                        ? ""
                        : governed.symbol() + " " + Formats.number(governed.value()) + " of "
                                + Formats.number(governed.limit()) + " " + governed.unit();
            }
        };
    }
}
