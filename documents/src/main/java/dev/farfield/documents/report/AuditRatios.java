package dev.farfield.documents.report;

import dev.farfield.core.device.Covers;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.evaluation.Exemption;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Stimulation;
import dev.farfield.core.rules.Limit;
import dev.farfield.core.rules.RuleTable;
import dev.farfield.documents.report.AuditSheet.Formula;
import dev.farfield.documents.report.AuditSheet.Input;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The top of a market's sheet: each mode against what decides it, and then all the modes' ratios in one list. */
final class AuditRatios {

    /** The columns of that list. */
    static final String RATIO = "C";

    static final String RATIO_IN_SUM = "E";
    static final String LOW_POWER_RATIO = "F";
    static final String AT_ONE_CM = "G";
    static final String FIXED = "H";
    static final String HOLDS_FROM = "I";

    private static final Pattern SUM_FACTOR = Pattern.compile("adds ([\\d.]+) ×");

    private final AuditSheet sheet;
    private final AuditInputs inputs;
    private final Assessed market;
    private final boolean distance;
    private final IdentityHashMap<ModeResult, Integer> limitRows = new IdentityHashMap<>();
    private final IdentityHashMap<ModeResult, Integer> routeRows = new IdentityHashMap<>();
    private final IdentityHashMap<ModeResult, Integer> outsideRows = new IdentityHashMap<>();
    private final IdentityHashMap<ModeResult, Integer> rows = new IdentityHashMap<>();

    AuditRatios(AuditSheet sheet, AuditInputs inputs, Assessed market) {
        this.sheet = sheet;
        this.inputs = inputs;
        this.market = market;
        distance = market.hasMinimumDistance();
        String unit = " (" + market.edition().densityUnit() + ")";
        sheet.block(
                "Exposure against the limits",
                market.modes(AuditRatios::againstLimit),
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
        sheet.block(
                "Each mode’s ratio",
                market.modes(),
                this::ratio,
                "Radio",
                "Mode",
                "Ratio",
                "Farfield’s ratio",
                "Ratio in a sum",
                "Ratio to 1 mW",
                "Far-field ratio at 1 cm",
                "Ratio at any distance",
                "Holds from (cm)",
                "Basis");
    }

    String cell(ModeResult mode, String column) {
        return column + rows.get(mode);
    }

    /** Returns the highest figure in a column among a radio's modes. */
    Formula highest(String radio, String column) {
        List<ModeResult> modes = market.modes(mode -> mode.radio().equals(radio));
        return new Formula("MAX(" + cell(modes.getFirst(), column) + ":" + cell(modes.getLast(), column) + ")");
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

    private void ratio(ModeResult mode) {
        Double ratio = mode.ratio();
        boolean exemption = mode.basis() == ModeBasis.EXEMPTION;
        boolean scales = exemption || mode.basis() == ModeBasis.MPE;
        String alone = exemption
                ? lowest(mode, route -> true, false)
                : "C" + (mode.basis() == ModeBasis.OUTSIDE ? outsideRows : limitRows).get(mode);
        String inSum = exemption ? lowest(mode, Exemption::summable, true) : "C#";
        boolean rounded =
                exemption && ratio != null && mode.routes().stream().noneMatch(route -> Assessed.gives(route, ratio));
        if (rounded && ratio != null) {
            alone = Double.toString(ratio);
            inSum = ratio > 1 ? "C#" : inSum;
        }
        String lowPower = lowest(mode, route -> !route.summable(), false);

        rows.put(
                mode,
                sheet.row(
                        mode.radio(),
                        mode.mode(),
                        ratio == null ? AuditSheet.NO_RATIO : new Formula(alone),
                        ratio,
                        Formula.when(ratio != null && !inSum.isEmpty(), inSum),
                        Formula.when(!lowPower.isEmpty(), lowPower),
                        Formula.when(
                                distance && scales && limitRows.containsKey(mode),
                                "C" + limitRows.get(mode) + "*" + inputs.cell(mode, AuditInputs.DISTANCE) + "^2"),
                        Formula.when(distance && !scales && ratio != null, "C#"),
                        distance ? holdsFrom(mode) : null,
                        mode.basis().label() + (rounded ? "; fixed, since the rule’s rounding decides" : "")));
    }

    /** An outside result or a measurement says nothing about a shorter distance than its own. */
    private static @Nullable Double holdsFrom(ModeResult mode) {
        Stimulation stimulation = mode.stimulation();
        boolean measured = mode.basis() == ModeBasis.MEASURED || (stimulation != null && stimulation.limitVm() != null);
        return Stream.concat(
                        Stream.ofNullable(measured ? mode.distanceCm() : null),
                        Assessed.outsideResults(mode)
                                .map(result -> Optional.ofNullable(result.covers())
                                        .map(Covers::distanceCm)
                                        .orElse(mode.distanceCm())))
                .map(from -> from == 0 ? Exposure.NEAREST.centimetres() : from)
                .max(Double::compare)
                .orElse(null);
    }

    /** Returns the lowest ratio among some of a mode's routes; empty where it has none of them. */
    private String lowest(ModeResult mode, Predicate<Exemption> counts, boolean inSum) {
        List<Exemption> routes = mode.routes();
        String cells = IntStream.range(0, routes.size())
                .filter(i -> counts.test(routes.get(i)))
                .mapToObj(i -> {
                    String cell = "E" + (Objects.requireNonNull(routeRows.get(mode)) + i);
                    Matcher factor =
                            SUM_FACTOR.matcher(market.table(routes.get(i)).note());
                    return inSum && factor.find() ? cell + "*IF(" + cell + "<=1," + factor.group(1) + ",1)" : cell;
                })
                .collect(Collectors.joining(","));
        return cells.isEmpty() ? "" : "MIN(" + cells + ")";
    }
}
