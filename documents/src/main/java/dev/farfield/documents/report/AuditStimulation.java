package dev.farfield.documents.report;

import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.evaluation.ModeResult;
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
import org.jspecify.annotations.Nullable;

/** The part of a market's sheet on nerve stimulation: each mode's fields against their limits, and the sums. */
final class AuditStimulation {
    private final AuditSheet sheet;
    private final AuditInputs inputs;
    private final Assessed market;
    private final Map<String, List<Integer>> stimulationRows = new HashMap<>();

    AuditStimulation(AuditSheet sheet, AuditInputs inputs, Assessed market) {
        this.sheet = sheet;
        this.inputs = inputs;
        this.market = market;
    }

    /** Returns a reference to the largest sum. */
    Formula write() {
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
        return sheet.largest("Nerve stimulation (largest sum)", "E", top);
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
                    new Formula("MAX(SUM(" + sheet.above("C", first) + "),SUM(" + sheet.above("D", first) + "))"));
        }
    }
}
