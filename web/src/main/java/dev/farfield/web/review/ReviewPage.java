package dev.farfield.web.review;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.comparison.Comparison;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.RevisionOverview;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.history.HistoryEntry;
import dev.farfield.persistence.history.HistoryLog;
import dev.farfield.persistence.review.CautionToAcknowledge;
import dev.farfield.persistence.review.Decision;
import dev.farfield.persistence.review.Reviews;
import dev.farfield.web.account.CurrentUser;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Backs /review: what is being signed, and the next step in the revision's life cycle. */
@Named
@RequestScoped
public class ReviewPage {
    @Inject
    PostedForm form;

    @Inject
    CurrentUser user;

    @Inject
    Revisions revisions;

    @Inject
    Reviews reviews;

    @Inject
    HistoryLog history;

    private Revision revision;
    private List<CautionToAcknowledge> cautions;
    private @Nullable Revision earlier;
    private @Nullable Comparison comparison;
    private @Nullable HistoryEntry lastStep;
    private boolean mayApprove;

    public void act() {
        if (!form.posted()) {
            return;
        }
        Actor actor = user.actor();
        long id = form.id("id");
        String label = form.text("revision");
        long version = form.id("version");
        String comment = form.text("comment");
        switch (form.text("action")) {
            case "submit" -> step("Submitted for review.", () -> reviews.submit(actor, id, label, version, comment));
            case "recall" ->
                step("Recalled. It is a draft again.", () -> reviews.recall(actor, id, label, version, comment));
            case "return" ->
                step("Returned to the engineer.", () -> reviews.returnToDraft(actor, id, label, version, comment));
            case "approve" ->
                step(
                        "Approved and frozen.",
                        () -> reviews.approve(
                                actor,
                                id,
                                label,
                                version,
                                new Decision(form.ticked("acknowledged"), isTicked("confirmed", "yes"), comment)));
            case "withdraw" ->
                step("Withdrawn.", () -> reviews.withdraw(actor, id, label, version, form.text("reason")));
            default -> throw new InvalidInputException("action", "is not a step in a review");
        }
    }

    @PostConstruct
    void load() {
        revision = revisions.load(form.id("id"), form.text("revision"));
        cautions = CautionToAcknowledge.in(revision.result());
        mayApprove = reviews.mayApprove(user.actor(), revision.id());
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

    public boolean isMayApprove() {
        return mayApprove;
    }

    /** Keeps the ticks of a refused approval, unless they were made for another version. */
    public boolean isTicked(String name, String value) {
        return form.ticked(name).contains(value) && form.text("version").equals(Long.toString(revision.version()));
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

    private void step(String done, Supplier<Revision> step) {
        form.change(done, "/review", step);
    }
}
