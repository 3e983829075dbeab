package dev.farfield.web.api;

import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.review.Decision;
import dev.farfield.persistence.review.Reviewer;
import dev.farfield.persistence.review.Reviewers;
import dev.farfield.persistence.review.Reviews;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.api.protocol.IfMatch;
import dev.farfield.web.api.protocol.Operation;
import dev.farfield.web.api.protocol.Versioned;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A revision's life cycle. If-Match ties each step to exactly the content that its author saw. */
@ApplicationScoped
@Path("/")
public class ReviewRoutes {
    /** What is said with a step. Returning and withdrawing need it. */
    public record Remark(@Nullable String comment) {}

    /** Without the user name of a reviewer, it waits for any. */
    public record Submission(
            @Nullable String comment, @Nullable String reviewer) {}

    /** The key of every caution, and for a result that does not pass, a confirmation of that. */
    public record ApprovalRequest(
            List<String> acknowledged,
            @Nullable Boolean nonPassingConfirmed,
            @Nullable String comment) {}

    @Inject
    CurrentUser user;

    @Inject
    Revisions revisions;

    @Inject
    Reviews reviews;

    @Inject
    Reviewers reviewers;

    @GET
    @Path("devices/{id}/revisions/{label}/reviewers")
    @Operation(summary = "Whom you could submit the revision to")
    public List<Reviewer> reviewers(@PathParam("id") long id, @PathParam("label") String label) {
        return reviewers.of(user.actor(), revisions.load(id, label).id());
    }

    @GET
    @Path("devices/{id}/revisions/{label}/status")
    @Operation(summary = "The revision's state, sign-off and cautions")
    public Versioned<RevisionStatus> status(@PathParam("id") long id, @PathParam("label") String label) {
        return RevisionStatus.of(revisions.load(id, label));
    }

    @POST
    @Path("devices/{id}/revisions/{label}/submit")
    @Operation(summary = "Submit a draft for review", role = Role.ENGINEER)
    public Versioned<RevisionStatus> submit(
            @PathParam("id") long id,
            @PathParam("label") String label,
            @BeanParam IfMatch ifMatch,
            Submission submission) {
        return ifMatch.apply(version -> RevisionStatus.of(
                reviews.submitTo(user.actor(), id, label, version, submission.reviewer(), submission.comment())));
    }

    @POST
    @Path("devices/{id}/revisions/{label}/recall")
    @Operation(summary = "Take a revision back out of review", role = Role.ENGINEER)
    public Versioned<RevisionStatus> recall(
            @PathParam("id") long id, @PathParam("label") String label, @BeanParam IfMatch ifMatch, Remark remark) {
        return ifMatch.apply(
                version -> RevisionStatus.of(reviews.recall(user.actor(), id, label, version, remark.comment())));
    }

    @POST
    @Path("devices/{id}/revisions/{label}/return")
    @Operation(summary = "Return a revision to its engineer with a comment", role = Role.REVIEWER)
    public Versioned<RevisionStatus> returnToDraft(
            @PathParam("id") long id, @PathParam("label") String label, @BeanParam IfMatch ifMatch, Remark remark) {
        return ifMatch.apply(version ->
                RevisionStatus.of(reviews.returnToDraft(user.actor(), id, label, version, remark.comment())));
    }

    @POST
    @Path("devices/{id}/revisions/{label}/approve")
    @Operation(summary = "Approve a revision, which freezes it", role = Role.REVIEWER)
    public Versioned<RevisionStatus> approve(
            @PathParam("id") long id,
            @PathParam("label") String label,
            @BeanParam IfMatch ifMatch,
            ApprovalRequest approval) {
        Decision decision = new Decision(
                Set.copyOf(approval.acknowledged()),
                Boolean.TRUE.equals(approval.nonPassingConfirmed()),
                approval.comment());
        return ifMatch.apply(version -> RevisionStatus.of(reviews.approve(user.actor(), id, label, version, decision)));
    }

    @POST
    @Path("devices/{id}/revisions/{label}/withdraw")
    @Operation(summary = "Withdraw a revision; an approved one needs a reviewer", role = Role.ENGINEER)
    public Versioned<RevisionStatus> withdraw(
            @PathParam("id") long id, @PathParam("label") String label, @BeanParam IfMatch ifMatch, Remark remark) {
        return ifMatch.apply(
                version -> RevisionStatus.of(reviews.withdraw(user.actor(), id, label, version, remark.comment())));
    }
}
