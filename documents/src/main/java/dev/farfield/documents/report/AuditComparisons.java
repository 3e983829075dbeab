package dev.farfield.documents.report;

import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.evaluation.Exemption;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.rules.Limit;
import dev.farfield.core.rules.RuleTable;
import dev.farfield.documents.report.AuditSheet.Formula;
import dev.farfield.documents.report.AuditSheet.Input;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The top of a market's sheet: each mode against the limit, the exemptions or the outside result that decide it. */
final class AuditComparisons {
    /** The row of each mode in each of those tables, or its first where it has several. */
    final IdentityHashMap<ModeResult, Integer> limitRows = new IdentityHashMap<>();

    final IdentityHashMap<ModeResult, Integer> routeRows = new IdentityHashMap<>();
    final IdentityHashMap<ModeResult, Integer> outsideRows = new IdentityHashMap<>();

    private final AuditSheet sheet;
    private final AuditInputs inputs;
    private final Assessed market;

    AuditComparisons(AuditSheet sheet, AuditInputs inputs, Assessed market) {
        this.sheet = sheet;
        this.inputs = inputs;
        this.market = market;
        String unit = " (" + market.edition().densityUnit() + ")";
        sheet.block(
                "Exposure against the limits",
                market.modes(AuditComparisons::againstLimit),
                this::limits,
                "Radio",
                "Mode",
                "Exposure over limit",
                "Strictest f (MHz)",
                "S" + unit,
                "E (V/m)",
                "H (A/m)",
                "S limit" + unit,
                "E limit (V/m)",
                "H limit (A/m)",
                "Governs");
        sheet.block(
                "Exemptions. The thresholds are Farfield’s, and do not follow a change of distance here",
                market.modes(mode -> !mode.routes().isEmpty()),
                this::routes,
                "Radio",
                "Mode",
                "Power (mW)",
                "Threshold (mW)",
                "Power over threshold",
                "Lowest at (MHz)",
                "Compares",
                "Route");
        sheet.block(
                "Outside results. Each holds only for what it covers",
                market.modes(mode -> mode.outsideResult() != null),
                this::outside,
                "Radio",
                "Mode",
                "Value over limit",
                "Value",
                "Limit",
                "Unit",
                "Reference",
                "Covers");
    }

    private static boolean againstLimit(ModeResult mode) {
        return mode.limit() != null
                && switch (mode.basis()) {
                    case MPE -> mode.eirpKnown();
                    case MEASURED -> mode.ratio() != null;
                    case EXEMPTION, OUTSIDE -> false;
                };
    }

    private void limits(ModeResult mode) {
        Limit limit = Objects.requireNonNull(mode.limit());
        boolean watts = market.edition().density(1) != 1;
        String ratio = switch (limit.governing()) {
            case DENSITY -> "E#/H#";
            case E_FIELD -> "(F#/I#)^2";
            case H_FIELD -> "(G#/J#)^2";
        };
        if (mode.measured()) {
            List<String> terms = new ArrayList<>();
            if (!Double.isNaN(mode.eFieldVm()) && limit.eFieldVm() != null) {
                terms.add("(F#/I#)^2");
            }
            if (!Double.isNaN(mode.hFieldAm()) && limit.hFieldAm() != null) {
                terms.add("(G#/J#)^2");
            }
            ratio = inputs.cell(mode, AuditInputs.DUTY) + "/100*MAX(" + String.join(",", terms) + ")";
        }
        limitRows.put(
                mode,
                sheet.row(
                        mode.radio(),
                        mode.mode(),
                        new Formula(ratio),
                        mode.frequencyMHz(),
                        Formula.when(mode.eirpKnown(), inputs.cell(mode, AuditInputs.DENSITY) + (watts ? "*10" : "")),
                        Formula.when(!Double.isNaN(mode.eFieldVm()), inputs.cell(mode, AuditInputs.E_FIELD)),
                        Formula.when(!Double.isNaN(mode.hFieldAm()), inputs.cell(mode, AuditInputs.H_FIELD)),
                        limit(limit, "S (W/m²)", watts ? "" : "/10", null),
                        limit(limit, "E (V/m)", "", limit.eFieldVm()),
                        market.table(limit).columns().contains("B (µT)")
                                ? limit(limit, "B (µT)", "/(0.4*PI())", limit.hFieldAm())
                                : limit(limit, "H (A/m)", "", limit.hFieldAm()),
                        limit.governing().symbol()));
    }

    /** Turns a cell of the limit table, such as 0.02619 f^0.6834, into a formula of the row's frequency. */
    private @Nullable Object limit(Limit limit, String column, String conversion, @Nullable Double planeWave) {
        RuleTable table = market.table(limit);
        int index = table.columns().indexOf(column);
        String cell = index < 0 ? "" : table.rows().get(limit.row()).get(index).replace("†", "");
        return cell.isEmpty()
                ? planeWave
                : new Formula(cell.replaceAll("(?<=\\d)\\s*f", "*f")
                                .replace("f", "D#")
                                .replace('e', 'E')
                        + conversion);
    }

    private void routes(ModeResult mode) {
        routeRows.put(mode, sheet.next());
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
        for (Exemption route : mode.routes()) {
            String compared = Pattern.compile("\\w+")
                    .matcher(route.compared())
                    .replaceAll(symbol -> Objects.requireNonNull(cells.get(symbol.group())));
            sheet.row(
                    mode.radio(),
                    mode.mode(),
                    new Formula(compared),
                    route.thresholdMw(),
                    new Formula("C#/D#"),
                    route.frequencyMHz(),
                    route.compared(),
                    route.route());
        }
    }

    private void outside(ModeResult mode) {
        OutsideResult result = Objects.requireNonNull(mode.outsideResult());
        outsideRows.put(
                mode,
                sheet.row(
                        mode.radio(),
                        mode.mode(),
                        new Formula(result.squared() ? "(D#/E#)^2" : "D#/E#"),
                        new Input(result.value()),
                        new Input(result.limit()),
                        result.unit(),
                        result.reference(),
                        Objects.toString(result.covers(), "Not stated")));
    }
}
