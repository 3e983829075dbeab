package dev.farfield.documents.report;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Covers;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.evaluation.Exemption;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Stimulation;
import dev.farfield.documents.report.AuditSheet.Formula;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All of a market's modes in one list, with each ratio that the sums and the minimum distance draw on. */
final class AuditRatios {

    /** The columns of that list. */
    static final String RATIO = "C";

    static final String RATIO_IN_SUM = "E";
    static final String LOW_POWER_RATIO = "F";
    static final String AT_ONE_CM = "G";
    static final String FIXED = "H";
    static final String HOLDS_FROM = "I";

    private final AuditSheet sheet;
    private final AuditInputs inputs;
    private final Assessed market;
    private final AuditComparisons compared;
    private final boolean distance;
    private final IdentityHashMap<ModeResult, Integer> rows = new IdentityHashMap<>();

    AuditRatios(AuditSheet sheet, AuditInputs inputs, Assessed market) {
        this.sheet = sheet;
        this.inputs = inputs;
        this.market = market;
        distance = market.hasMinimumDistance();
        compared = new AuditComparisons(sheet, inputs, market);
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

    private void ratio(ModeResult mode) {
        Double ratio = mode.ratio();
        boolean exemption = mode.basis() == ModeBasis.EXEMPTION;
        boolean scales = exemption || mode.basis() == ModeBasis.MPE;
        String alone = exemption
                ? lowest(mode, route -> true, false)
                : "C" + (mode.basis() == ModeBasis.OUTSIDE ? compared.outsideRows : compared.limitRows).get(mode);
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
                                distance && scales && compared.limitRows.containsKey(mode),
                                "C" + compared.limitRows.get(mode) + "*" + inputs.cell(mode, AuditInputs.DISTANCE)
                                        + "^2"),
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
                    String cell = "E" + (Objects.requireNonNull(compared.routeRows.get(mode)) + i);
                    double factor = routes.get(i).sumFactor();
                    return inSum && factor != 1 ? cell + "*IF(" + cell + "<=1," + Numbers.exact(factor) + ",1)" : cell;
                })
                .collect(Collectors.joining(","));
        return cells.isEmpty() ? "" : "MIN(" + cells + ")";
    }
}
