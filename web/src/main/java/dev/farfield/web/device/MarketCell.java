package dev.farfield.web.device;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Basis;
import dev.farfield.core.evaluation.Exemption;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.rules.Limit;
import dev.farfield.web.ui.Formats;

/**
 * A mode's result in one market, as the grid shows it.
 *
 * @param limit what its percent is of, with the unit where that is not the column's
 * @param style its verdict's id, and "worst" where it counts in the market's total
 */
public record MarketCell(String market, String limit, String percent, String style, String description) {

    static MarketCell of(Assessment market, ModeResult mode) {
        boolean worst = market.worstCase().stream()
                .anyMatch(share ->
                        share.radio().equals(mode.radio()) && share.mode().equals(mode.mode()));
        return new MarketCell(
                market.ruleSet(),
                limit(market.basis(), mode),
                Formats.percent(mode.ratio()),
                mode.verdict().id() + (worst ? " worst" : ""),
                market.edition().name() + ": " + mode.verdict().label() + (worst ? ", in the worst combination" : "")
                        + ". Show the working");
    }

    private static String limit(Basis basis, ModeResult mode) {
        OutsideResult outside = mode.outsideResult();
        if (outside != null) {
            return Numbers.exact(outside.limit()) + " " + (outside.unit().isEmpty() ? "(outside)" : outside.unit());
        }
        if (basis == Basis.EXEMPTION) {
            Exemption exemption = mode.exemption();
            return exemption == null ? Formats.MISSING : Formats.number(exemption.thresholdMw());
        }
        Limit limit = mode.limit();
        if (limit == null) {
            return Formats.MISSING;
        }
        return switch (limit.governing()) {
            case DENSITY -> Formats.number(limit.densityMwCm2());
            case E_FIELD -> Formats.number(limit.eFieldVm()) + " V/m";
            case H_FIELD -> Formats.number(limit.hFieldAm()) + " A/m";
        };
    }
}
