package dev.farfield.web.ui;

import dev.farfield.core.evaluation.Verdict;
import dev.farfield.persistence.device.Standing;
import dev.farfield.persistence.project.MarketStatus;
import dev.farfield.persistence.project.ProjectStanding;
import org.jspecify.annotations.Nullable;

/** The colours and icons of standings. A draft's pass has a pencil, so that it never looks like an approved one. */
public final class Tones {
    private Tones() {}

    /** Of a revision's or a project's standing. */
    public static String icon(@Nullable Object standing) {
        return switch (standing) {
            case Standing revision -> icon(revision.tone(), revision.restsOnDraft());
            case ProjectStanding project -> icon(project.tone(), project.restsOnDraft());
            case null, default -> icon("neutral", false);
        };
    }

    /** Of one market's status. Without a standing it is a result that nobody has approved, as in what-if. */
    public static String marketTone(MarketStatus market, @Nullable Standing standing) {
        return switch (market.status()) {
            case PASS -> standing != null && standing.verdict() == Verdict.PASS ? standing.tone() : "info";
            case NEEDS_TESTING -> market.label().equals(Standing.INCOMPLETE) ? "neutral" : "warning";
            case FAIL -> "danger";
            case NOT_ASSESSED -> "neutral";
        };
    }

    public static String marketIcon(MarketStatus market, @Nullable Standing standing) {
        return icon(
                marketTone(market, standing),
                standing != null && !standing.state().frozen());
    }

    private static String icon(String tone, boolean draft) {
        return switch (tone) {
            case "success" -> "check-circle";
            case "info" -> draft ? "pencil" : "check";
            case "warning" -> "exclamation-triangle";
            case "danger" -> "times-circle";
            default -> "minus-circle";
        };
    }
}
