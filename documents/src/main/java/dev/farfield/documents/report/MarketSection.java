package dev.farfield.documents.report;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Basis;
import dev.farfield.core.evaluation.Combination;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Share;
import dev.farfield.core.rules.Edition;
import dev.farfield.core.rules.Governing;
import dev.farfield.core.rules.Limit;
import dev.farfield.documents.report.layout.Outline;
import dev.farfield.documents.report.layout.Table.Column;
import dev.farfield.documents.report.layout.Table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One market of an evaluation report: its rules, each mode's result, the sums and what follows from them. */
final class MarketSection {

    private MarketSection() {}

    static void write(Outline out, Device device, Assessment assessment) {
        out.section(MarketName.of(assessment.edition()));
        RulesUsed.write(out, assessment);
        if (assessment.basis() == Basis.MPE && !assessment.modes().isEmpty()) {
            out.subsection("Exposure at " + device.exposure().distance());
            exposure(out, assessment);
        }
        ExemptionResults.write(out, assessment);
        outsideResults(out, assessment);
        out.subsection("Total and verdict");
        if (assessment.combinations().isEmpty()) {
            out.text(result(device, assessment));
        } else {
            out.lead(result(device, assessment));
            sums(out, assessment);
        }
        if (!assessment.reasons().isEmpty()) {
            out.bullets(assessment.reasons());
        }
    }

    private static void exposure(Outline out, Assessment assessment) {
        Edition edition = assessment.edition();
        boolean fields = assessment.modes().stream()
                .flatMap(mode -> Stream.ofNullable(mode.limit()))
                .anyMatch(limit -> limit.governing() != Governing.DENSITY);
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("Radio", 12),
                Column.text("Mode", 18),
                Column.number("f\n(MHz)", 7.5),
                Column.number("EIRP\n(dBm)", 7),
                Column.number("S\n(" + edition.densityUnit() + ")", 10)));
        if (fields) {
            columns.addAll(List.of(
                    Column.number("E\n(V/m)", 8),
                    Column.number("H\n(A/m)", 9.5),
                    Column.number("Governing\nlimit", 12)));
        } else {
            columns.add(Column.number("Limit\n(" + edition.densityUnit() + ")", 10));
        }
        columns.addAll(List.of(
                Column.number("% of\nlimit", 8), Column.number("Minimum\ndist. (cm)", 9.5), Column.text("Alone", 9)));
        List<Row> rows = new ArrayList<>();
        for (ModeResult mode : assessment.modes()) {
            rows.add(exposure(edition, mode, fields).strongIf(inWorstCase(assessment, mode)));
        }
        out.table("Each mode against its limit", columns, rows);
        boolean outside = assessment.modes().stream().anyMatch(mode -> mode.outsideResult() != null);
        out.key("f is where in the band the limit is strictest. Bold rows make up the worst case."
                + (outside ? " * From the outside result below, which stands in for the calculation." : ""));
    }

    private static Row exposure(Edition edition, ModeResult mode, boolean fields) {
        Limit limit = mode.limit();
        Double densityLimit = mode.limitMwCm2() == null ? null : edition.density(mode.limitMwCm2());
        Row row = Row.of(
                mode.radio(),
                mode.mode(),
                Numbers.exact(mode.frequencyMHz()),
                Words.decibels(mode.eirpDbm()),
                Words.against(edition.density(mode.powerDensityMwCm2()), densityLimit));
        if (fields) {
            row = row.and(
                    Words.against(mode.eFieldVm(), limit == null ? null : limit.eFieldVm()),
                    Words.against(mode.hFieldAm(), limit == null ? null : limit.hFieldAm()),
                    governing(edition, limit, densityLimit));
        } else {
            row = row.and(Words.number(densityLimit));
        }
        return row.and(
                        Words.percent(mode.ratio()) + (mode.outsideResult() == null ? "" : "*"),
                        Words.centimetres(mode.minDistanceCm()))
                .and(Words.modeCell(mode.verdict()));
    }

    private static String governing(Edition edition, @Nullable Limit limit, @Nullable Double densityLimit) {
        if (limit == null) {
            return Words.NONE;
        }
        return switch (limit.governing()) {
            case DENSITY -> Words.number(densityLimit) + " " + edition.densityUnit();
            case E_FIELD -> Words.number(limit.eFieldVm()) + " V/m";
            case H_FIELD -> Words.number(limit.hFieldAm()) + " A/m";
        };
    }

    private static boolean inWorstCase(Assessment assessment, ModeResult mode) {
        return assessment.worstCase().stream()
                .anyMatch(share ->
                        share.radio().equals(mode.radio()) && share.mode().equals(mode.mode()));
    }

    private static void outsideResults(Outline out, Assessment assessment) {
        List<Row> rows = new ArrayList<>();
        for (ModeResult mode : assessment.modes()) {
            OutsideResult result = mode.outsideResult();
            if (result != null) {
                rows.add(Row.of(
                                mode.radio(),
                                mode.mode(),
                                result.reference().isEmpty() ? "None given" : result.reference(),
                                (Numbers.exact(result.value()) + " " + result.unit()).strip(),
                                (Numbers.exact(result.limit()) + " " + result.unit()).strip(),
                                Words.percent(result.ratio()))
                        .and(Words.modeCell(mode.verdict())));
            }
        }
        if (!rows.isEmpty()) {
            out.subsection("Outside results");
            out.table(
                    "Results obtained elsewhere, taken as given",
                    List.of(
                            Column.text("Radio", 13),
                            Column.text("Mode", 18),
                            Column.text("Reference", 27),
                            Column.number("Value", 12),
                            Column.number("Limit", 12),
                            Column.number("% of limit", 9),
                            Column.text("Alone", 9)),
                    rows);
        }
    }

    private static void sums(Outline out, Assessment assessment) {
        List<Row> rows = new ArrayList<>();
        for (Combination sum : assessment.combinations()) {
            List<Share> shares = sum.shares();
            String modes = shares.stream()
                    .map(share -> Words.mode(share.radio(), share.mode()))
                    .collect(Collectors.joining(" + "));
            String terms = shares.stream().map(share -> ratio(share.ratio())).collect(Collectors.joining(" + "));
            rows.add(Row.of(
                            modes,
                            shares.size() > 1 && sum.total() != null ? terms + " = " + ratio(sum.total()) : terms,
                            Words.percent(sum.total()))
                    .strongIf(assessment.combinations().size() > 1 && shares.equals(assessment.worstCase())));
        }
        out.table(
                "Simultaneous transmission: the highest ratio of each radio, added",
                List.of(
                        Column.text("Radios and their worst modes", 48),
                        Column.text("Sum of ratios", 42),
                        Column.number("Total (%)", 10)),
                rows);
    }

    private static String ratio(@Nullable Double ratio) {
        return ratio == null ? "no ratio" : Words.against(ratio, 1.0);
    }

    private static String result(Device device, Assessment assessment) {
        String verdict = "Verdict: " + assessment.verdict().label().toLowerCase(Locale.ROOT) + ".";
        Double total = assessment.totalRatio();
        if (total == null) {
            return "No total can be calculated. " + verdict;
        }
        String bound = Words.partial(assessment) ? "at least " : "";
        String share = "The total is " + bound + Words.percent(total) + " % of ";
        if (assessment.basis() == Basis.EXEMPTION) {
            return share + "what may go without further evaluation. " + verdict;
        }
        return share + "the limit. The minimum distance is " + bound
                + device.exposure().distance() + " × √" + ratio(total) + " = "
                + Words.centimetres(assessment.minDistanceCm()) + " cm, rounded up. " + verdict;
    }
}
