package dev.farfield.documents.report;

import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Basis;
import dev.farfield.core.evaluation.Exemption;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.documents.report.layout.Outline;
import dev.farfield.documents.report.layout.Table.Cell;
import dev.farfield.documents.report.layout.Table.Column;
import dev.farfield.documents.report.layout.Table.Row;
import dev.farfield.documents.report.layout.Tone;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Each mode against the exemption thresholds: what decides closer than 20 cm, and is only information from there on. */
final class ExemptionResults {

    private ExemptionResults() {}

    /** Returns every route that the mode's verdict weighs, or else the one shown for information. */
    static Stream<Exemption> routes(ModeResult mode) {
        if (mode.outsideResult() != null) {
            return Stream.empty();
        }
        return mode.routes().isEmpty() ? Stream.ofNullable(mode.exemption()) : mode.routes().stream();
    }

    static void write(Outline out, Assessment assessment) {
        boolean decides = assessment.basis() == Basis.EXEMPTION;
        List<Row> rows = new ArrayList<>();
        for (ModeResult mode : assessment.modes()) {
            List<Exemption> routes = routes(mode).toList();
            routes.forEach(route -> rows.add(row(mode, route, decides)));
            if (decides && routes.isEmpty() && mode.outsideResult() == null) {
                rows.add(Row.of(
                                mode.radio(),
                                mode.mode(),
                                "No exemption applies",
                                Words.NONE,
                                Words.NONE,
                                Words.NONE,
                                Words.NONE,
                                Words.NONE)
                        .and(new Cell("No", Tone.WARNING)));
            }
        }
        if (rows.isEmpty()) {
            return;
        }
        out.subsection(decides ? "Exemption" : "Exemption, for information");
        if (!decides
                && assessment.modes().stream().flatMap(ExemptionResults::routes).noneMatch(Exemption::exempt)) {
            out.text("No mode is exempt. The verdict rests on the exposure.");
            return;
        }
        out.table(
                "Each mode on its own against the exemption threshold",
                List.of(
                        Column.text("Radio", 12),
                        Column.text("Mode", 18),
                        Column.text("Route", 26),
                        Column.text("Compares", 11.5),
                        Column.number("f\n(MHz)", 7),
                        Column.number("Power\n(mW)", 8.5),
                        Column.number("Threshold\n(mW)", 10),
                        Column.number("% of\nthreshold", 9.5),
                        Column.text("Exempt", 9)),
                rows);
        out.key("P is conducted power; all powers are time-averaged and include the tolerance. " + closing(assessment));
    }

    private static String closing(Assessment assessment) {
        if (assessment.basis() == Basis.MPE) {
            boolean unconfirmed = RulesUsed.exemptionTables(assessment).stream()
                    .anyMatch(table -> table.needsCheck() && table.check() == null);
            return "The verdict rests on the exposure, not on this table."
                    + (unconfirmed ? " The thresholds come from a table that has unconfirmed figures." : "");
        }
        boolean unsummable =
                assessment.modes().stream().flatMap(ExemptionResults::routes).anyMatch(route -> !route.summable());
        return "One route is enough, and a mode’s ratio is the lowest among its routes."
                + (unsummable ? " The 1 mW route enters a sum only if it does so for every radio in it." : "");
    }

    private static Row row(ModeResult mode, Exemption route, boolean decides) {
        boolean blocks = decides && mode.verdict() != Verdict.PASS;
        return Row.of(
                        mode.radio(),
                        mode.mode(),
                        (route.route() + "\n" + route.note()).strip(),
                        route.compared(),
                        Words.number(route.frequencyMHz()),
                        Words.against(route.comparedMw(), route.thresholdMw()),
                        Words.number(route.thresholdMw()),
                        Words.percent(route.comparedMw() / route.thresholdMw()))
                .and(route.exempt() ? Cell.of("Yes") : new Cell("No", blocks ? Tone.WARNING : Tone.NEUTRAL));
    }
}
