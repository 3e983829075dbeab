package dev.farfield.documents.report;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.evaluation.AntennaOption;
import dev.farfield.core.evaluation.Governed;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Stimulation;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.documents.report.layout.Outline;
import dev.farfield.documents.report.layout.Table.Cell;
import dev.farfield.documents.report.layout.Table.Column;
import dev.farfield.documents.report.layout.TableBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A market's inputs and results: one table for each basis that decides a mode, which for most devices is one. */
final class MarketTables {

    private static final Column RESULT = Column.text("Result", 1);

    private MarketTables() {}

    static void write(Outline out, Assessed market) {
        farField(out, market);
        ExemptionTable.write(out, market);
        measured(out, market);
        outside(out, market);
        stimulation(out, market);
    }

    private static void farField(Outline out, Assessed market) {
        List<ModeResult> modes = market.modes(ModeBasis.MPE);
        TableBuilder<ModeResult> table =
                ModeColumns.of(market, modes).power().duty().distance();
        Map<String, String> names = new LinkedHashMap<>();
        names.put("S", "Power\ndensity\n(" + market.edition().densityUnit() + ")");
        names.put("E", "E field\n(V/m)");
        names.put("H", "H field\n(A/m)");
        names.forEach((symbol, heading) -> {
            Function<ModeResult, Optional<Governed>> governed = mode -> Optional.of(Governed.of(mode, market.edition()))
                    .filter(each -> each.symbol().equals(symbol));
            String unit = heading.substring(heading.lastIndexOf('\n'));
            table.number(
                            heading,
                            mode -> governed.apply(mode)
                                    .map(each -> Words.against(each.value(), each.limit()))
                                    .orElse(""))
                    .number(
                            (symbol.equals("S") ? "Limit" : symbol + " limit") + unit,
                            mode -> governed.apply(mode)
                                    .map(each -> Words.number(each.limit()))
                                    .orElse(""));
        });
        boolean fields = modes.stream()
                .anyMatch(mode -> !Governed.of(mode, market.edition()).symbol().equals("S"));
        closed(table)
                .write(
                        out,
                        "Calculated exposure",
                        "Each limit is that of the strictest frequency in the band."
                                + (fields
                                        ? " A row gives the quantity that comes closest to its limit; the ratio of a field is squared."
                                        : "")
                                + gainNote(modes));
    }

    static String gainNote(List<ModeResult> modes) {
        List<String> worst = modes.stream()
                .flatMap(mode -> mode.options().stream())
                .filter(AntennaOption::governs)
                .map(AntennaOption::antenna)
                .distinct()
                .toList();
        return worst.isEmpty()
                ? ""
                : " Where there is a choice of antennas, the gain is the highest: that of " + Words.list(worst) + ".";
    }

    private static void measured(Outline out, Assessed market) {
        List<ModeResult> modes =
                market.modes(mode -> mode.basis() == ModeBasis.MEASURED && !Assessed.onlyStimulates(mode));
        closed(fields(
                        ModeColumns.of(market, modes).duty().distance(),
                        mode -> mode.limit() == null ? null : mode.limit().eFieldVm(),
                        mode -> mode.limit() == null ? null : mode.limit().hFieldAm()))
                .write(
                        out,
                        "Measured fields against the limits for heating",
                        "The ratio is the duty factor times the greater of (E / E limit)² and (H / H limit)². It holds at the measured distance: nothing is extrapolated.");
    }

    private static void stimulation(Outline out, Assessed market) {
        List<ModeResult> modes = market.modes(
                mode -> mode.stimulation() != null && mode.stimulation().limitVm() != null);
        Function<ModeResult, Stimulation> of = mode -> Objects.requireNonNull(mode.stimulation());
        fields(
                        ModeColumns.of(market, modes).distance(),
                        mode -> of.apply(mode).limitVm(),
                        mode -> of.apply(mode).limitAm())
                .number("Ratio\n(%)", mode -> Words.percent(mode.stimulationRatio()))
                .add(RESULT, mode -> within(of.apply(mode).ratio()))
                .write(
                        out,
                        "Measured fields against the limits for nerve stimulation",
                        "The ratio is the greater of E / E limit and H / H limit, with no time averaging."
                                + (modes.stream()
                                                .allMatch(mode -> of.apply(mode)
                                                        .outsideResults()
                                                        .isEmpty())
                                        ? ""
                                        : " An outside result takes the place of its field."));
    }

    private static TableBuilder<ModeResult> fields(
            TableBuilder<ModeResult> table,
            Function<ModeResult, @Nullable Double> eLimit,
            Function<ModeResult, @Nullable Double> hLimit) {
        return table.number("E field\n(V/m)", mode -> Words.against(mode.eFieldVm(), eLimit.apply(mode)))
                .number("E limit\n(V/m)", mode -> Words.number(eLimit.apply(mode)))
                .number("H field\n(A/m)", mode -> Words.against(mode.hFieldAm(), hLimit.apply(mode)))
                .number("H limit\n(A/m)", mode -> Words.number(hLimit.apply(mode)));
    }

    private static void outside(Outline out, Assessed market) {
        record Line(ModeResult mode, OutsideResult result) {}
        List<Line> lines = market.modes().stream()
                .flatMap(mode -> Assessed.outsideResults(mode).map(result -> new Line(mode, result)))
                .toList();
        new ModeColumns<>(market, lines, Line::mode)
                .power()
                .duty()
                .distance()
                .text("For", line -> line.result().effect() == OutsideResult.Effect.STIMULATION ? "Stimulation" : "")
                .number(
                        "Outside\nresult",
                        line -> (Numbers.exact(line.result().value()) + " "
                                        + line.result().unit())
                                .strip())
                .number(
                        "Its\nlimit",
                        line -> (Numbers.exact(line.result().limit()) + " "
                                        + line.result().unit())
                                .strip())
                .number("Ratio\n(%)", line -> Words.percent(line.result().ratio()))
                .add(
                        RESULT,
                        line -> line.mode().verdict() == Verdict.NEEDS_TESTING
                                ? Words.cell(Verdict.NEEDS_TESTING)
                                : within(line.result().ratio()))
                .write(
                        out,
                        "Results obtained elsewhere, taken as given",
                        lines.stream()
                                .map(line -> Words.mode(
                                                line.mode().radio(), line.mode().mode()) + ": " + source(line.result()))
                                .collect(Collectors.joining("\n")));
    }

    private static String source(OutsideResult result) {
        return Words.sentence(result.reference().isEmpty() ? "No reference is given" : result.reference())
                + (result.covers() == null
                        ? " It does not say what it covers."
                        : " It covers: " + result.covers() + ".")
                + (result.squared() ? " Its ratio is squared." : "");
    }

    private static Cell within(double ratio) {
        return Words.modeCell(Numbers.withinLimit(ratio) ? Verdict.PASS : Verdict.FAIL);
    }

    private static TableBuilder<ModeResult> closed(TableBuilder<ModeResult> table) {
        return table.number("Ratio\n(%)", mode -> Words.percent(mode.ratio()))
                .add(RESULT, mode -> Words.modeCell(mode.verdict()));
    }
}
