package dev.farfield.documents.report;

import dev.farfield.core.Numbers;
import dev.farfield.core.evaluation.Exemption;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.documents.report.layout.Outline;
import dev.farfield.documents.report.layout.Table.Cell;
import dev.farfield.documents.report.layout.Table.Column;
import dev.farfield.documents.report.layout.Tone;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The modes that an exemption decides, each against the routes that count for it. */
final class ExemptionTable {

    /** The route is null where none is open to the mode. */
    private record Line(ModeResult mode, @Nullable Exemption route) {
        String text(Function<Exemption, String> figure) {
            return route == null ? "" : figure.apply(route);
        }
    }

    private ExemptionTable() {}

    /** Returns the route that exempts a mode or comes nearest, and any other whose ratio the totals take. */
    static List<Exemption> routes(Assessed market, ModeResult mode) {
        boolean summed = market.assessment().combinations().stream()
                .anyMatch(sum -> sum.shares().size() > 1
                        && sum.shares().stream().anyMatch(share -> share.radio().equals(mode.radio()))
                        && !market.byLowPower(sum));
        Set<Exemption> counted =
                new HashSet<>(Stream.ofNullable(mode.exemption()).toList());
        lowest(mode.routes().stream()).ifPresent(counted::add);
        lowest(mode.routes().stream().filter(route -> summed && route.summable()))
                .ifPresent(counted::add);
        return mode.routes().stream().filter(counted::contains).toList();
    }

    static Optional<Exemption> lowest(Stream<Exemption> routes) {
        return routes.min(Comparator.comparingDouble(route -> route.comparedMw() / route.thresholdMw()));
    }

    static void write(Outline out, Assessed market) {
        List<ModeResult> modes = market.modes(ModeBasis.EXEMPTION);
        List<Line> lines = new ArrayList<>();
        for (ModeResult mode : modes) {
            List<Exemption> routes = routes(market, mode);
            routes.forEach(route -> lines.add(new Line(mode, route)));
            if (routes.isEmpty()) {
                lines.add(new Line(mode, null));
            }
        }
        Map<String, String> compared = new LinkedHashMap<>();
        lines.stream()
                .flatMap(line -> Stream.ofNullable(line.route()))
                .forEach(route -> compared.put(route.route(), route.compared()));
        new ModeColumns<>(market, lines, Line::mode)
                .power()
                .duty()
                .distance()
                .text(
                        "Route",
                        line -> line.text(route -> compared.size() > 1
                                ? route.route().replace("1.1307(b)(3)", "").replaceFirst(".*, ", "")
                                : ""))
                .number(
                        "Compared\npower\n(mW)",
                        line -> line.text(route -> Words.against(route.comparedMw(), route.thresholdMw())))
                .number("Threshold\n(mW)", line -> line.text(route -> Words.number(route.thresholdMw())))
                .number("Test\nvalue", line -> line.text(route -> testValue(route, Exemption.TestValue::rounded)))
                .number("Test\nlimit", line -> line.text(route -> testValue(route, Exemption.TestValue::most)))
                .number("Ratio\n(%)", line -> line.text(route -> Words.percent(ratio(line.mode(), route))))
                .add(Column.text("Result", 1), ExemptionTable::result)
                .write(
                        out,
                        "Power against the exemption threshold",
                        note(compared, lines.size() > modes.size()) + MarketTables.gainNote(modes));
    }

    /** Under KDB 447498 the rounded test value decides, and the mode's own ratio follows it. */
    static @Nullable Double ratio(ModeResult mode, Exemption route) {
        return mode.routes().size() == 1 ? mode.ratio() : Double.valueOf(route.comparedMw() / route.thresholdMw());
    }

    private static String testValue(Exemption route, ToDoubleFunction<Exemption.TestValue> figure) {
        Exemption.TestValue test = route.testValue();
        return test == null ? "" : Numbers.fixed(figure.applyAsDouble(test), 1);
    }

    private static Cell result(Line line) {
        Exemption route = line.route();
        if (route == null) {
            return new Cell("No exemption", Tone.WARNING);
        }
        if (line.mode().verdict() == Verdict.PASS) {
            return Cell.of(route.exempt() ? "Exempt" : "Not by this route");
        }
        return route.exempt() ? Words.cell(line.mode().verdict()) : new Cell("Not exempt", Tone.WARNING);
    }

    private static String note(Map<String, String> compared, boolean several) {
        if (compared.isEmpty()) {
            return "";
        }
        return compared.entrySet().stream()
                        .map(each -> each.getKey() + " compares " + each.getValue())
                        .collect(Collectors.joining("; "))
                + ". P is the tune-up power, and powers are time-averaged. Each threshold is the lowest in the band."
                + (several
                        ? " One route is enough; a sum takes the 1 mW route only for all its radios or for none."
                        : "");
    }
}
