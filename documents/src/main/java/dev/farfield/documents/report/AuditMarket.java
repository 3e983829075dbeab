package dev.farfield.documents.report;

import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Basis;
import dev.farfield.core.evaluation.Combination;
import dev.farfield.core.evaluation.Exemption;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Share;
import dev.farfield.core.rules.Limit;
import dev.farfield.core.rules.RuleTable;
import dev.farfield.documents.report.AuditSheet.Formula;
import dev.farfield.documents.report.AuditSheet.Input;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;

/** One market's sheet: each mode's ratio, the sums and the total, as formulas beside the values Farfield gave. */
final class AuditMarket {

    private static final String RATIO = "C";
    private static final String RATIO_IN_SUM = "G";
    private static final String LOW_POWER_RATIO = "H";

    private final AuditSheet sheet;
    private final AuditInputs inputs;
    private final Assessment assessment;
    private final Map<String, List<Integer>> radioRows = new HashMap<>();
    private final String total;

    AuditMarket(Workbook book, EvaluationReport report, AuditInputs inputs, Assessment assessment) {
        this.inputs = inputs;
        this.assessment = assessment;
        sheet = new AuditSheet(
                book,
                assessment.ruleSet(),
                report,
                22,
                26,
                14,
                14,
                12,
                12,
                16,
                assessment.basis() == Basis.MPE ? 14 : 36,
                14,
                13,
                13,
                12,
                12,
                11,
                14);
        sheet.title(MarketName.of(assessment.edition()) + ": "
                + assessment.edition().citation());
        if (assessment.basis() == Basis.MPE) {
            exposures();
        } else {
            exemptions();
        }
        total = sums();
    }

    /** Returns a reference to the cell with the total ratio. */
    String total() {
        return sheet.prefix() + total;
    }

    private void exposures() {
        String unit = " (" + assessment.edition().densityUnit() + ")";
        String toUnit = assessment.edition().density(1) == 1 ? "" : "*10";
        sheet.headings(
                "Radio",
                "Mode",
                "Ratio",
                "Farfield’s ratio",
                "Outside result",
                "Its limit",
                "Strictest f (MHz)",
                "S" + unit,
                "E (V/m)",
                "H (A/m)",
                "S limit" + unit,
                "E limit (V/m)",
                "H limit (A/m)",
                "Governs",
                "Minimum distance (cm)");
        sheet.freeze();
        for (ModeResult mode : assessment.modes()) {
            Limit limit = mode.limit();
            String calculated = limit == null
                    ? null
                    : switch (limit.governing()) {
                        case DENSITY -> "H#/K#";
                        case E_FIELD -> "(I#/L#)^2";
                        case H_FIELD -> "(J#/M#)^2";
                    };
            mode(
                    mode,
                    calculated,
                    mode.frequencyMHz(),
                    new Formula(inputs.cell(mode, AuditInputs.DENSITY) + toUnit),
                    new Formula(inputs.cell(mode, AuditInputs.E_FIELD)),
                    new Formula(inputs.cell(mode, AuditInputs.H_FIELD)),
                    limit(limit, "S (W/m²)", toUnit.isEmpty() ? "/10" : ""),
                    limit(limit, "E (V/m)", ""),
                    assessment.tables().getFirst().columns().contains("B (µT)")
                            ? limit(limit, "B (µT)", "/(0.4*PI())")
                            : limit(limit, "H (A/m)", ""),
                    limit == null ? null : limit.governing().symbol(),
                    mode.ratio() == null ? null : new Formula("DistanceCm*SQRT(C#)"));
        }
    }

    /** Turns a cell of the limit table, such as 0.02619 f^0.6834, into a formula of the row's frequency. */
    private @Nullable Formula limit(@Nullable Limit limit, String column, String conversion) {
        RuleTable table = assessment.tables().getFirst();
        int index = table.columns().indexOf(column);
        String cell = limit == null || index < 0
                ? ""
                : table.rows().get(limit.row()).get(index).replace("†", "");
        return cell.isEmpty()
                ? null
                : new Formula(cell.replaceAll("(?<=\\d)\\s*f", "*f")
                                .replace("f", "G#")
                                .replace('e', 'E')
                        + conversion);
    }

    private void exemptions() {
        sheet.line(
                "The thresholds are Farfield’s, for the evaluated distance. They do not follow a change of distance here.");
        sheet.headings(
                "Radio", "Mode", "Power (mW)", "Threshold (mW)", "Ratio", "Lowest at (MHz)", "Compares", "Route");
        List<Integer> firstRows = new ArrayList<>();
        for (ModeResult mode : assessment.modes()) {
            firstRows.add(sheet.next());
            ExemptionResults.routes(mode)
                    .forEach(route -> sheet.row(
                            mode.radio(),
                            mode.mode(),
                            compared(mode, route),
                            route.thresholdMw(),
                            new Formula("C#/D#"),
                            route.frequencyMHz(),
                            route.compared(),
                            route.route()));
        }
        sheet.row();
        sheet.headings(
                "Radio",
                "Mode",
                "Ratio",
                "Farfield’s ratio",
                "Outside result",
                "Its limit",
                "Ratio in a sum",
                "Ratio to 1 mW",
                "Note");
        for (int i = 0; i < firstRows.size(); i++) {
            exemption(assessment.modes().get(i), firstRows.get(i));
        }
    }

    private void exemption(ModeResult mode, int firstRow) {
        List<Exemption> routes = ExemptionResults.routes(mode).toList();
        String alone = lowest(routes, firstRow, route -> true);
        String inSum = mode.outsideResult() == null ? lowest(routes, firstRow, Exemption::summable) : "C#";
        String lowPower = lowest(routes, firstRow, route -> !route.summable());
        Double ratio = mode.ratio();
        boolean rounded = ratio != null && !routes.isEmpty() && routes.stream().noneMatch(route -> gives(route, ratio));
        if (rounded && ratio != null) {
            alone = Double.toString(ratio);
            inSum = ratio > 1 ? "C#" : inSum;
        }
        mode(mode, alone, formula(inSum), formula(lowPower), rounded ? "Fixed: the rule’s rounding decides" : null);
    }

    private static boolean gives(Exemption route, double ratio) {
        return Math.abs(route.comparedMw() / route.thresholdMw() - ratio) <= 1e-9 * ratio;
    }

    private static @Nullable String lowest(List<Exemption> routes, int firstRow, Predicate<Exemption> counts) {
        String cells = IntStream.range(0, routes.size())
                .filter(i -> counts.test(routes.get(i)))
                .mapToObj(i -> "E" + (firstRow + i))
                .collect(Collectors.joining(","));
        return cells.isEmpty() ? null : "MIN(" + cells + ")";
    }

    private Formula compared(ModeResult mode, Exemption route) {
        String eirp = inputs.cell(mode, AuditInputs.EIRP_MW);
        Map<String, String> cells = Map.of(
                "max",
                "MAX",
                "P",
                inputs.cell(mode, AuditInputs.CONDUCTED_MW),
                "EIRP",
                eirp,
                "ERP",
                eirp + "/10^(2.15/10)");
        return new Formula(Pattern.compile("\\w+")
                .matcher(route.compared())
                .replaceAll(symbol -> Objects.requireNonNull(cells.get(symbol.group()))));
    }

    private void mode(ModeResult mode, @Nullable String calculated, @Nullable Object... rest) {
        OutsideResult outside = mode.outsideResult();
        List<@Nullable Object> cells = new ArrayList<>(List.of(mode.radio(), mode.mode()));
        cells.add(outside != null ? new Formula("E#/F#") : calculated == null ? "no ratio" : new Formula(calculated));
        cells.add(mode.ratio());
        cells.add(outside == null ? null : new Input(outside.value()));
        cells.add(outside == null ? null : new Input(outside.limit()));
        cells.addAll(Arrays.asList(rest));
        radioRows.computeIfAbsent(mode.radio(), key -> new ArrayList<>()).add(sheet.row(cells.toArray()));
    }

    private String sums() {
        sheet.row();
        sheet.headings("Radios together", "Farfield’s worst mode", "Highest ratio", "Sum");
        int top = sheet.next();
        for (Combination sum : assessment.combinations()) {
            int first = sheet.next();
            String column = column(sum);
            for (Share share : sum.shares()) {
                List<Integer> rows = Objects.requireNonNull(radioRows.get(share.radio()));
                sheet.row(
                        share.radio(),
                        share.mode(),
                        share.ratio() == null
                                ? "no ratio"
                                : new Formula("MAX(" + column + rows.getFirst() + ":" + column + rows.getLast() + ")"));
            }
            sheet.row(
                    "Sum",
                    null,
                    null,
                    sum.total() == null ? "no ratio" : new Formula("SUM(C" + first + ":C" + (sheet.next() - 1) + ")"));
        }
        return "D"
                + sheet.row(
                        "Total (largest sum)",
                        null,
                        null,
                        assessment.totalRatio() == null
                                ? "no ratio"
                                : new Formula("MAX(D" + top + ":D" + (sheet.next() - 1) + ")"));
    }

    /** Returns the column that a sum takes its terms from, which under exemptions depends on the route it went by. */
    private String column(Combination sum) {
        if (assessment.basis() == Basis.MPE || sum.shares().size() == 1) {
            return RATIO;
        }
        boolean byLowPower = sum.shares().stream().allMatch(share -> {
            Double ratio = share.ratio();
            return ratio != null
                    && ExemptionResults.routes(
                                    assessment.mode(share.radio(), share.mode()).orElseThrow())
                            .anyMatch(route -> !route.summable() && gives(route, ratio));
        });
        return byLowPower ? LOW_POWER_RATIO : RATIO_IN_SUM;
    }

    private static @Nullable Formula formula(@Nullable String text) {
        return text == null ? null : new Formula(text);
    }
}
