package dev.farfield.web.review;

import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.review.Decision;
import dev.farfield.persistence.review.Reviewer;
import dev.farfield.persistence.review.Reviewers;
import dev.farfield.persistence.review.Reviews;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import dev.farfield.web.faces.Typing;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes a revision to the next step in its life cycle. The form posts the version that was on the page. */
@Named
@RequestScoped
public class ReviewForm {
    @Inject
    ReviewPage page;

    @Inject
    CurrentUser user;

    @Inject
    Reviews reviews;

    @Inject
    Devices devices;

    @Inject
    Reviewers reviewers;

    private final Typing typed = new Typing();
    private final Map<String, Boolean> acknowledged = new HashMap<>();
    private @Nullable List<Reviewer> offered;
    private boolean confirmed;
    private boolean mayApprove;
    private long id;
    private String label;
    private long version;

    @PostConstruct
    void open() {
        Revision revision = page.getRevision();
        id = revision.deviceId();
        label = revision.label();
        version = revision.version();
        mayApprove = reviews.mayApprove(user.actor(), revision.id());
    }

    public void submit() {
        step(
                "Submitted for review.",
                () -> reviews.submitTo(
                        user.actor(), id, label, version, typed.text("reviewer"), typed.text("comment")));
    }

    public void recall() {
        step(
                "Recalled. It is a draft again.",
                () -> reviews.recall(user.actor(), id, label, version, typed.text("comment")));
    }

    public void sendBack() {
        step(
                "Returned to the engineer.",
                () -> reviews.returnToDraft(user.actor(), id, label, version, typed.text("comment")));
    }

    public void approve() {
        Set<String> keys =
                acknowledged.keySet().stream().filter(acknowledged::get).collect(Collectors.toSet());
        step(
                "Approved and frozen.",
                () -> reviews.approve(
                        user.actor(), id, label, version, new Decision(keys, confirmed, typed.text("comment"))));
    }

    public void withdraw() {
        Attempt.run(() -> show("Withdrawn.", reviews.withdraw(user.actor(), id, label, version, typed.text("reason"))));
    }

    public void redraft() {
        Attempt.run(() -> Attempt.leave(
                "Started a new revision from " + label + ".",
                PageAddress.of("/device", devices.newRevision(user.actor(), id, label, null))));
    }

    /** A refusal redraws the revision as it is now. Ticks that were made for another version are not kept. */
    private void step(String done, Supplier<Revision> step) {
        if (!Attempt.run(() -> show(done, step.get()))
                && version != page.getRevision().version()) {
            version = page.getRevision().version();
            acknowledged.clear();
            confirmed = false;
        }
    }

    private static void show(String done, Revision revision) {
        Attempt.leave(done, PageAddress.of("/review", revision));
    }

    public List<Reviewer> getReviewers() {
        if (offered == null) {
            offered = reviewers.of(user.actor(), page.getRevision().id());
        }
        return offered;
    }

    public boolean isMayApprove() {
        return mayApprove;
    }

    public Typing getTyped() {
        return typed;
    }

    /** The ticks, by the keys of their cautions. */
    public Map<String, Boolean> getAcknowledged() {
        return acknowledged;
    }

    public boolean isConfirmed() {
        return confirmed;
    }

    public void setConfirmed(boolean confirmed) {
        this.confirmed = confirmed;
    }

    public long getVersion() {
        return version;
    }

    public void setVersion(long version) {
        this.version = version;
    }
}
