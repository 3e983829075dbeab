package dev.farfield.documents.report;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.evaluation.AllowedGain;
import dev.farfield.core.evaluation.AntennaOption;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.BandAllowedGain;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.rules.Edition;
import dev.farfield.documents.report.layout.Outline;
import dev.farfield.documents.report.layout.Table.Cell;
import dev.farfield.documents.report.layout.Table.Column;
import dev.farfield.documents.report.layout.TableBuilder;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each mode with each antenna that it may have, and the largest gain that each band allows. */
final class GainTables {

    private static final int MOST_ROWS = 1000;

    private static final int MOST_BANDS = 150;

    private GainTables() {}

    static void annex(Outline out, EvaluationReport report) {
        boolean options = report.markets().stream()
                .anyMatch(market ->
                        !market.modes(mode -> !mode.options().isEmpty()).isEmpty());
        if (options || !allowed(report).isEmpty()) {
            out.annex(options ? "Antenna options and largest gain" : "Largest antenna gain");
            options(out, report);
            largest(out, report);
        }
    }

    static void options(Outline out, EvaluationReport report) {
        record Line(ModeResult mode, AntennaOption option, Map<String, AntennaOption> results) {}
        Map<List<String>, Line> lines = new LinkedHashMap<>();
        for (Assessed market : report.markets()) {
            for (ModeResult mode : market.modes()) {
                for (AntennaOption option : mode.options()) {
                    lines.computeIfAbsent(
                                    List.of(mode.radio(), mode.mode(), option.antenna()),
                                    key -> new Line(mode, option, new HashMap<>()))
                            .results()
                            .put(market.assessment().ruleSet(), option);
                }
            }
        }
        List<String> order =
                report.device().antennas().stream().map(Antenna::name).toList();
        TableBuilder<Line> table = new TableBuilder<>(lines.values().stream()
                        .limit(MOST_ROWS)
                        .sorted(Comparator.comparingInt(
                                line -> order.indexOf(line.option().antenna())))
                        .toList())
                .text("Antenna option", line -> line.option().antenna())
                .text("Radio", line -> line.mode().radio())
                .text("Mode", line -> line.mode().mode())
                .number("Net gain\n(dBi)", line -> Words.decibels(line.option().gainDbi()))
                .number("EIRP\n(dBm)", line -> Words.decibels(line.option().eirpDbm()));
        Edition first = report.assessments().getFirst().edition();
        table.number(
                "Power density\n(" + first.densityUnit() + ")",
                line -> line.mode().basis() == ModeBasis.MPE
                        ? Words.number(first.density(line.option().powerDensityMwCm2()))
                        : "");
        for (Assessment market : report.assessments()) {
            table.add(
                    Column.number(market.edition().name() + "\nratio (%)", 1),
                    line -> result(line.results().get(market.ruleSet())));
        }
        table.strongIf(line -> line.option().governs())
                .write(
                        out,
                        "Each mode on its own with each antenna option",
                        "Bold rows govern the results. An option passes unless it is marked."
                                + (lines.size() > MOST_ROWS
                                        ? " These are the first " + MOST_ROWS + " rows; the workbook has them all."
                                        : ""));
    }

    private static Cell result(@Nullable AntennaOption option) {
        if (option == null) {
            return Cell.of("");
        }
        return option.verdict() == Verdict.PASS
                ? Cell.of(Words.percent(option.ratio()))
                : new Cell(
                        Words.percent(option.ratio()) + "\n" + option.verdict().label(), Words.tone(option.verdict()));
    }

    private record Allowed(Edition edition, BandAllowedGain band, AllowedGain gain) {}

    private static List<Allowed> allowed(EvaluationReport report) {
        return report.assessments().stream()
                .flatMap(market -> market.allowedGains().stream()
                        .flatMap(band -> Stream.ofNullable(band.gain())
                                .filter(gain -> Double.isFinite(gain.dBi()))
                                .map(gain -> new Allowed(market.edition(), band, gain))))
                .toList();
    }

    static void largest(Outline out, EvaluationReport report) {
        List<Allowed> all = allowed(report);
        List<Allowed> rows = all.size() <= MOST_BANDS ? all : lowestPerRadio(all);
        boolean capped = rows.stream().anyMatch(row -> row.gain().capDbi() != null);
        boolean together = rows.stream()
                .anyMatch(row ->
                        !Objects.equals(row.gain().togetherDbi(), row.gain().exposureDbi()));
        new TableBuilder<>(rows)
                .text(
                        "Rules",
                        row -> report.assessments().size() == 1
                                ? ""
                                : row.edition().name())
                .text("Radio", row -> row.band().radio())
                .text("Band", row -> row.band().bandName())
                .number("Range\n(MHz)", row -> row.band().band().range())
                .number("Tune-up\n(dBm)", row -> Words.decibels(row.band().tuneUpDbm()))
                .number("By exposure\n(dBi)", row -> capped ? gain(row.gain().exposureDbi()) : "")
                .number(
                        "By power\ncap (dBi)",
                        row -> row.gain().capDbi() == null
                                ? ""
                                : gain(row.gain().capDbi()))
                .number("Largest\ngain (dBi)", row -> gain(row.gain().dBi()))
                .text(
                        "Governed by",
                        row -> row.gain().limitedBy().equals("exposure")
                                ? "Exposure"
                                : row.gain().cap())
                .number(
                        "With the other\nradios (dBi)",
                        row -> together ? gain(row.gain().withOthersDbi()) : "")
                .write(
                        out,
                        "The largest net gain that each band allows, rounded down",
                        "Where no cap on radiated power is given, the radio’s own rules may allow less."
                                + (report.assessments().stream()
                                                        .mapToInt(each -> each.allowedGains()
                                                                .size())
                                                        .sum()
                                                > all.size()
                                        ? " A band in which no gain passes, any does, or an outside result decides is not listed."
                                        : "")
                                + (rows.size() < all.size()
                                        ? " Only each radio’s lowest is listed; the workbook has every mode’s."
                                        : ""));
    }

    private static List<Allowed> lowestPerRadio(List<Allowed> all) {
        Map<List<String>, Allowed> lowest = new LinkedHashMap<>();
        all.forEach(row -> lowest.merge(
                List.of(row.edition().id(), row.band().radio()),
                row,
                (a, b) -> b.gain().dBi() < a.gain().dBi() ? b : a));
        return lowest.values().stream().limit(MOST_ROWS).toList();
    }

    private static String gain(@Nullable Double dBi) {
        return dBi == null ? "none" : dBi.isInfinite() ? "any" : Numbers.down(dBi, 2);
    }
}
