package dev.farfield.documents.report;

import dev.farfield.core.Numbers;
import dev.farfield.core.evaluation.AllowedGain;
import dev.farfield.core.evaluation.AntennaOption;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Combination;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Share;
import dev.farfield.documents.report.AuditSheet.Formula;
import java.util.List;
import java.util.Objects;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;

/** One market's sheet: from each mode's ratio to the sums, the minimum distance and the largest gains. */
final class AuditMarket {

    private final AuditSheet sheet;
    private final AuditInputs inputs;
    private final Assessed market;
    private final AuditRatios ratios;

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
        stimulation =
                assessment.stimulationRatio() == null ? null : new AuditStimulation(sheet, inputs, market).write();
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
        return sheet.largest("Total (largest sum)", "D", top);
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
                sum.total() == null ? AuditSheet.NO_RATIO : new Formula("SUM(" + sheet.above("C", first) + ")"));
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
        return sheet.largest("Minimum distance (cm)", "D", top);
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
                new Formula("MAX(" + (anyFixed ? sheet.above("D", first) : "SQRT(SUM(" + scaling + "))") + ","
                        + sheet.above("F", first) + ")"));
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
}
