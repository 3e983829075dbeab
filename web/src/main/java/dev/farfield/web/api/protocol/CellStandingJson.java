package dev.farfield.web.api.protocol;

import dev.farfield.core.evaluation.Verdict;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.device.Standing;
import dev.farfield.persistence.project.MarketStatus;
import dev.farfield.persistence.project.Status;
import org.jspecify.annotations.Nullable;

/** A cell's figures, which were released under the name "standing", with the revision's standing in that market. */
record CellStandingJson(
        String ruleSet,
        Status status,
        @Nullable Double totalRatio,
        @Nullable Double minDistanceCm,
        @Nullable String causeRadio,
        @Nullable String causeMode,
        @Nullable RevisionState state,
        @Nullable Boolean outOfDate,
        @Nullable Verdict verdictToday,
        boolean restsOnDraft) {
    static CellStandingJson of(MarketStatus market, @Nullable Standing standing) {
        return new CellStandingJson(
                market.ruleSet(),
                market.status(),
                market.totalRatio(),
                market.minDistanceCm(),
                market.causeRadio(),
                market.causeMode(),
                standing == null ? null : standing.state(),
                standing == null ? null : standing.outOfDate(),
                standing == null ? null : standing.verdictToday(),
                standing != null && standing.restsOnDraft());
    }
}
