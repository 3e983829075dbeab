package dev.farfield.web.review;

import dev.farfield.core.comparison.Comparison;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.RevisionOverview;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.history.HistoryEntry;
import dev.farfield.persistence.history.HistoryLog;
import dev.farfield.persistence.project.MarketStatus;
import dev.farfield.persistence.review.CautionToAcknowledge;
import dev.farfield.web.faces.PageAddress;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Backs /review: what is being signed. */
@Named
@RequestScoped
public class ReviewPage {

    @Inject
    Revisions revisions;

    @Inject
    HistoryLog history;

    private Revision revision;
    private InputTable inputs;
    private ModeTable modes;
    private List<CautionToAcknowledge> cautions;
    private @Nullable Revision earlier;
    private @Nullable Comparison comparison;
    private @Nullable HistoryEntry lastStep;

    @PostConstruct
    void load() {
        revision = revisions.load(PageAddress.id("id"), PageAddress.text("revision"));
        inputs = InputTable.of(revision.device());
        modes = ModeTable.of(revision.device(), revision.result());
        cautions = CautionToAcknowledge.in(revision.result());

        boolean explained = revision.state() == RevisionState.IN_REVIEW || revision.state() == RevisionState.WITHDRAWN;
        lastStep = explained
                ? history.latest(revision.deviceId(), revision.id())
                        .filter(entry -> entry.reason() != null)
                        .orElse(null)
                : null;
        earlier = baseline().map(each -> revisions.load(each.id())).orElse(null);
        comparison = earlier == null
                ? null
                : Comparison.of(earlier.device(), earlier.result(), revision.device(), revision.result());
    }

    public Revision getRevision() {
        return revision;
    }

    public InputTable getInputs() {
        return inputs;
    }

    public ModeTable getModes() {
        return modes;
    }

    /** A market's headline with today's antennas and rules; null if this release cannot work it out. */
    public @Nullable MarketStatus today(String ruleSet) {
        return revision.today().stream()
                .filter(each -> each.ruleSet().equals(ruleSet))
                .map(MarketStatus::of)
                .findFirst()
                .orElse(null);
    }

    public List<CautionToAcknowledge> getCautions() {
        return cautions;
    }

    public @Nullable Revision getEarlier() {
        return earlier;
    }

    public @Nullable Comparison getComparison() {
        return comparison;
    }

    /** The submission or withdrawal that led to this state, if it came with a remark. */
    public @Nullable HistoryEntry getLastStep() {
        return lastStep;
    }

    /** The last revision before this one that was approved, or else the one just before it. */
    private Optional<RevisionOverview> baseline() {
        List<RevisionOverview> before = revisions.timeline(revision.deviceId()).stream()
                .takeWhile(each -> each.id() != revision.id())
                .toList()
                .reversed();
        return before.stream()
                .filter(each -> each.approvedBy() != null)
                .findFirst()
                .or(() -> before.stream().findFirst());
    }
}
