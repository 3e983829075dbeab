package dev.farfield.web.device;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Exemption;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.rules.Limit;
import dev.farfield.web.ui.Formats;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One market's results, as the grid shows them. */
public final class MarketColumn {
    private final Assessment market;
    private final Map<List<String>, ModeResult> results = new HashMap<>();
    private final Set<List<String>> worst = new HashSet<>();

    /**
     * A mode's result in the market.
     *
     * @param limit what its percent is of, with the unit where that is not the column's
     * @param verdict null where the mode is left out of the market
     * @param worst whether it counts in the market's total
     * @param opens the panel behind it
     */
    public record ResultCell(
            String market,
            String limit,
            String percent,
            String note,
            @Nullable Verdict verdict,
            boolean worst,
            String description,
            String opens) {
        public String style() {
            return verdict == null ? "left-out" : verdict.id() + (worst ? " worst" : "");
        }
    }

    MarketColumn(Assessment market) {
        this.market = market;
        market.modes().forEach(mode -> results.put(List.of(mode.radio(), mode.mode()), mode));
        market.worstCase().forEach(share -> worst.add(List.of(share.radio(), share.mode())));
    }

    /** Null where the mode is left out of this market. */
    @Nullable
    ModeResult result(String radio, Mode mode) {
        return results.get(List.of(radio, mode.name()));
    }

    /** Takes those of the mode's outside results that it has outgrown. */
    ResultCell cell(String radio, Mode mode, List<OutsideResult> stale) {
        String name = market.edition().name();
        ModeResult result = result(radio, mode);
        if (result == null) {
            return new ResultCell(
                    market.ruleSet(), "", "Left out", "", null, false, name + ": it does not transmit there", "mode");
        }
        boolean counts = worst.contains(List.of(radio, mode.name()));
        boolean outgrown = stale.stream().anyMatch(each -> each.ruleSet().equals(market.ruleSet()));
        StringJoiner note = new StringJoiner(", ");
        if (result.stimulation() != null) {
            note.add("stim. " + Formats.percent(result.stimulationRatio()));
        }
        if (outgrown) {
            note.add("stale result");
        }
        String limit = limit(result);
        return new ResultCell(
                market.ruleSet(),
                limit.replace(" mW/cm²", ""),
                Formats.percent(result.ratio()),
                note.toString(),
                result.verdict(),
                counts,
                "%s: %s%s. %s%s"
                        .formatted(
                                name,
                                result.verdict().label(),
                                counts ? ", in the worst combination" : "",
                                result.basis().label(),
                                limit.isEmpty() ? "" : ", against " + limit),
                outgrown ? "mode" : "working");
    }

    private static String limit(ModeResult mode) {
        OutsideResult outside = mode.outsideResult();
        Exemption exemption = mode.exemption();
        Limit limit = mode.limit();
        return switch (mode.basis()) {
            case OUTSIDE ->
                outside == null
                        ? ""
                        : Numbers.exact(outside.limit()) + " "
                                + (outside.unit().isEmpty() ? "(outside)" : outside.unit());
            case EXEMPTION -> exemption == null ? "" : Formats.number(exemption.thresholdMw()) + " mW";
            // Either measured field may govern, and the working shows both.
            case MEASURED -> "";
            case MPE ->
                limit == null
                        ? ""
                        : switch (limit.governing()) {
                            case DENSITY -> Formats.number(limit.densityMwCm2()) + " mW/cm²";
                            case E_FIELD -> Formats.number(limit.eFieldVm()) + " V/m";
                            case H_FIELD -> Formats.number(limit.hFieldAm()) + " A/m";
                        };
        };
    }
}
