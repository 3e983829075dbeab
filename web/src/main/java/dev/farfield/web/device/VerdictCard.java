package dev.farfield.web.device;

import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Share;
import dev.farfield.core.evaluation.Summary;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.device.Standing;
import dev.farfield.web.ui.Formats;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A market's headline. Its verdict is the one to act on, which for a frozen revision may be worse than the record.
 *
 * @param tone the verdict's id, or "neutral" where there is nothing to act on
 * @param alert what the figures do not tell; may be empty
 */
public record VerdictCard(
        String ruleSet,
        String name,
        String verdict,
        String tone,
        String icon,
        @Nullable Double ratio,
        String caption,
        String alert,
        String detail) {

    static VerdictCard of(Revision revision, Assessment market) {
        Standing standing = revision.standingIn(List.of(market.ruleSet()));
        boolean withdrawn = standing.state() == RevisionState.WITHDRAWN && standing.verdict() != Verdict.FAIL;
        String tone = standing.incomplete() || withdrawn
                ? "neutral"
                : standing.verdict().id();
        StringJoiner alert = new StringJoiner(" · ");
        Optional<Summary> today = revision.today().stream()
                .filter(each -> standing.outOfDate() && each.ruleSet().equals(market.ruleSet()))
                .findFirst();
        if (today.isPresent()) {
            alert.add("Recorded: " + market.verdict().label() + ", " + Formats.percent(market.totalRatio()));
        }
        if (market.stimulationRatio() != null) {
            alert.add("Nerve stimulation: " + Formats.percent(market.stimulationRatio()));
        }
        return new VerdictCard(
                market.ruleSet(),
                market.edition().name(),
                standing.verdictLabel() + (standing.worseToday() && !withdrawn ? " today" : ""),
                tone,
                Formats.verdictIcon(tone),
                today.isPresent() ? today.get().totalRatio() : market.totalRatio(),
                today.isPresent() ? "with today's figures" : caption(market),
                alert.toString(),
                market.worstCase().isEmpty() ? "No mode counts here yet." : "Worst: " + names(market.worstCase()));
    }

    /** Whether the far field decides, so that a minimum distance says something. */
    static boolean farField(Assessment market) {
        return market.uses(ModeBasis.MPE) && market.modes().stream().noneMatch(ModeResult::portable);
    }

    static String names(List<Share> shares) {
        return shares.stream()
                .map(share -> share.radio().equals(share.mode()) ? share.mode() : share.radio() + " " + share.mode())
                .collect(Collectors.joining(" + "));
    }

    private static String caption(Assessment market) {
        if (market.totalRatio() == null) {
            return "";
        }
        long unjudged = market.modes().stream()
                .filter(mode -> mode.ratio() == null && mode.verdict() != Verdict.PASS)
                .count();
        if (unjudged > 0) {
            return "without " + Formats.count(unjudged, "mode");
        }
        if (market.uses(ModeBasis.EXEMPTION)) {
            boolean only = market.modes().stream().allMatch(mode -> mode.basis() == ModeBasis.EXEMPTION);
            return only ? "of exemption threshold" : "of limits and thresholds";
        }
        return farField(market) && market.minDistanceCm() != null
                ? "of limit · min. distance " + Formats.distance(market.minDistanceCm())
                : "of limit";
    }
}
