package dev.farfield.documents.report;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.evaluation.AllowedGain;
import dev.farfield.core.evaluation.AntennaOption;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Combination;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Share;
import dev.farfield.core.evaluation.Stimulation;
import dev.farfield.documents.report.AuditSheet.Formula;
import dev.farfield.documents.report.AuditSheet.Input;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;

/** One market's sheet: from each mode's ratio to the sums, the minimum distance and the largest gains. */
final class AuditMarket {

    private final AuditSheet sheet;
    private final AuditInputs inputs;
    private final Assessed market;
    private final AuditRatios ratios;
    private final Map<String, List<Integer>> stimulationRows = new HashMap<>();

    /** References to the cells with the headline figures; null where the market has no such figure. */
    final @Nullable Formula total;

    final @Nullable Formula minimumDistance;
    final @Nullable Formula stimulation;

    AuditMarket(Workbook book, EvaluationReport report, AuditInputs inputs, Assessed market) {
        this.inputs = inputs;
        this.market = market;
        Assessment assessment = market.assessment();
        sheet = new AuditSheet(book, assessment.ruleSet(), report, 22, 26, 14, 14, 14, 14, 18, 26, 14, 18, 11);
        sheet.title(MarketName.of(market.edition()) + ": " + market.edition().citation());
        ratios = new AuditRatios(sheet, inputs, market);
        total = assessment.totalRatio() == null ? null : sums();
        minimumDistance = market.hasMinimumDistance() ? minimumDistance() : null;
        stimulation = assessment.stimulationRatio() == null ? null : stimulation();
        sheet.block(
                "Each antenna option",
                market.modes(mode -> !mode.options().isEmpty()),
                this::options,
                "Radio",
                "Mode",
                "Net gain (dBi)",
                "EIRP (dBm)",
                "Far-field ratio",
                "Farfield’s ratio",
                "Antenna");
        sheet.block(
                "The largest net gain of each mode on its own",
                market.modes(mode -> mode.allowedGain() != null),
                this::allowedGain,
                "Radio",
                "Mode",
                "Allowed (dBi)",
                "By exposure (dBi)",
                "By the cap (dBi)",
                "Governs",
                "Cap on radiated power");
        sheet.block(
                "Left out: not used in this market",
                assessment.leftOut(),
                share -> sheet.row(share.radio(), share.mode()),
                "Radio",
                "Mode");
    }

    private Formula sums() {
        int top = sheet.next();
        sheet.block(
                "Sums",
                market.assessment().combinations(),
                this::sum,
                "Radios together",
                "Farfield’s worst mode",
                "Highest ratio",
                "Sum");
        return largest("Total (largest sum)", "D", top);
    }

    private void sum(Combination sum) {
        int first = sheet.next();
        String column = sum.shares().size() == 1
                ? AuditRatios.RATIO
                : market.byLowPower(sum) ? AuditRatios.LOW_POWER_RATIO : AuditRatios.RATIO_IN_SUM;
        for (Share share : sum.shares()) {
            sheet.row(
                    share.radio(),
                    share.mode(),
                    share.ratio() == null ? AuditSheet.NO_RATIO : ratios.highest(share.radio(), column));
        }
        sheet.row(
                "Sum",
                null,
                null,
                sum.total() == null ? AuditSheet.NO_RATIO : new Formula("SUM(" + above("C", first) + ")"));
    }

    private Formula minimumDistance() {
        int top = sheet.next();
        sheet.block(
                "Minimum distance: the one distance at which every sum is at most 1",
                market.groups(),
                this::distance,
                "Radios together",
                "",
                "Far-field ratio at 1 cm",
                "Distance (cm)",
                "Ratio at any distance",
                "Holds from (cm)");
        return largest("Minimum distance (cm)", "D", top);
    }

    /** Coming closer, one radio after another has a far-field mode as its worst. Each row solves one such stage. */
    private void distance(List<String> group) {
        int first = sheet.next();
        int last = first + group.size() - 1;
        String scaling = "C" + first + ":C" + last;
        String fixed = "E" + first + ":E" + last;
        boolean anyFixed = market.assessment().uses(ModeBasis.OUTSIDE)
                || market.assessment().uses(ModeBasis.MEASURED);
        String stage = "IF(C#=0,0,SQRT(SUMPRODUCT(%1$s*(%2$s*C#<=%1$s*E#))/(1-SUMPRODUCT(%2$s*(%2$s*C#>%1$s*E#)))))"
                .formatted(scaling, fixed);
        for (String radio : group) {
            sheet.row(
                    radio,
                    null,
                    ratios.highest(radio, AuditRatios.AT_ONE_CM),
                    Formula.when(anyFixed, stage),
                    ratios.highest(radio, AuditRatios.FIXED),
                    ratios.highest(radio, AuditRatios.HOLDS_FROM));
        }
        sheet.row(
                "Together",
                null,
                null,
                new Formula("MAX(" + (anyFixed ? above("D", first) : "SQRT(SUM(" + scaling + "))") + ","
                        + above("F", first) + ")"));
    }

    private Formula stimulation() {
        sheet.block(
                "Nerve stimulation: no duty, and not squared",
                market.modes(mode -> mode.stimulation() != null),
                this::fields,
                "Radio",
                "Mode",
                "E over limit",
                "H over limit",
                "E",
                "E limit",
                "H",
                "H limit");
        int top = sheet.next();
        sheet.block(
                "Sums for nerve stimulation",
                market.groups(),
                this::fieldSums,
                "Radios together",
                "",
                "Highest E ratio",
                "Highest H ratio",
                "Greater sum");
        return largest("Nerve stimulation (largest sum)", "E", top);
    }

    private void fields(ModeResult mode) {
        Stimulation both = Objects.requireNonNull(mode.stimulation());
        List<@Nullable Object> cells = new ArrayList<>(List.of(mode.radio(), mode.mode()));
        cells.add(Formula.when(both.eRatio() != null, "E#/F#"));
        cells.add(Formula.when(both.hRatio() != null, "G#/H#"));
        cells.addAll(field(
                both,
                result -> !result.magnetic(),
                both.eRatio(),
                inputs.cell(mode, AuditInputs.E_FIELD),
                both.limitVm()));
        cells.addAll(field(
                both,
                result -> !result.electric(),
                both.hRatio(),
                inputs.cell(mode, AuditInputs.H_FIELD),
                both.limitAm()));
        stimulationRows.computeIfAbsent(mode.radio(), key -> new ArrayList<>()).add(sheet.row(cells.toArray()));
    }

    /** Returns a field and its limit: those of the worst outside result for it, or else the measured ones. */
    private static List<@Nullable Object> field(
            Stimulation both,
            Predicate<OutsideResult> counts,
            @Nullable Double ratio,
            String measured,
            @Nullable Double limit) {
        OutsideResult outside = both.outsideResults().stream()
                .filter(counts)
                .max(Comparator.comparingDouble(OutsideResult::ratio))
                .orElse(null);
        return outside != null
                ? Arrays.<@Nullable Object>asList(new Input(outside.value()), new Input(outside.limit()))
                : Arrays.<@Nullable Object>asList(Formula.when(ratio != null, measured), limit);
    }

    private void fieldSums(List<String> group) {
        int first = sheet.next();
        for (String radio : group) {
            List<Integer> rows = stimulationRows.get(radio);
            if (rows != null) {
                String range = "MAX(%1$s" + rows.getFirst() + ":%1$s" + rows.getLast() + ")";
                sheet.row(radio, null, new Formula(range.formatted("C")), new Formula(range.formatted("D")));
            }
        }
        if (sheet.next() > first) {
            sheet.row(
                    "Sum",
                    null,
                    null,
                    null,
                    new Formula("MAX(SUM(" + above("C", first) + "),SUM(" + above("D", first) + "))"));
        }
    }

    private void options(ModeResult mode) {
        for (AntennaOption option : mode.options()) {
            sheet.row(
                    mode.radio(),
                    mode.mode(),
                    inputs.gainWith(mode, market.inputs(mode), option.antenna()),
                    new Formula(inputs.tuneUp(mode) + "+C#"),
                    Formula.when(
                            farField(mode),
                            ratios.cell(mode, AuditRatios.RATIO) + "*10^((C#-" + inputs.cell(mode, AuditInputs.GAIN)
                                    + ")/10)"),
                    option.ratio(),
                    option.antenna());
        }
    }

    private void allowedGain(ModeResult mode) {
        AllowedGain gain = Objects.requireNonNull(mode.allowedGain());
        Double cap = gain.capDbi();
        Object byExposure = Double.isInfinite(gain.exposureDbi()) ? "any" : gain.exposureDbi();
        sheet.row(
                mode.radio(),
                mode.mode(),
                Double.isInfinite(gain.dBi()) ? "any" : new Formula("MIN(D#:E#)"),
                farField(mode)
                        ? new Formula(inputs.cell(mode, AuditInputs.GAIN) + "-10*LOG10("
                                + ratios.cell(mode, AuditRatios.RATIO) + ")")
                        : byExposure,
                cap == null
                        ? null
                        : new Formula(Numbers.fixed(cap + mode.conductedDbm(), 10) + "-" + inputs.tuneUp(mode)),
                new Formula("IF(C#=D#,\"Exposure\",\"Radiated power\")"),
                gain.cap());
    }

    private static boolean farField(ModeResult mode) {
        return mode.basis() == ModeBasis.MPE && mode.ratio() != null;
    }

    /** Writes the largest figure of a column since a row, and returns a reference to it. */
    private Formula largest(String label, String column, int first) {
        @Nullable Object[] cells = new Object[column.charAt(0) - 'A' + 1];
        cells[0] = label;
        cells[cells.length - 1] = new Formula("MAX(" + above(column, first) + ")");
        return new Formula(sheet.prefix() + column + sheet.row(cells));
    }

    private String above(String column, int first) {
        return column + first + ":" + column + (sheet.next() - 1);
    }
}
