package dev.farfield.persistence.review;

import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.device.DeviceRows;
import dev.farfield.persistence.device.InputsReader;
import dev.farfield.persistence.device.Locks;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.RevisionEntity;
import dev.farfield.persistence.device.RevisionInputs;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.history.FieldChange;
import dev.farfield.persistence.history.History;
import dev.farfield.persistence.history.Remarks;
import dev.farfield.persistence.history.Touched;
import dev.farfield.persistence.notice.ReviewNotices;
import dev.farfield.persistence.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Moves a revision through its life cycle. Each step applies to exactly the version that the user saw. */
@ApplicationScoped
@Transactional
public class Reviews {
    @PersistenceContext
    EntityManager em;

    @Inject
    Sql sql;

    @Inject
    Locks locks;

    @Inject
    InputsReader inputs;

    @Inject
    Revisions revisions;

    @Inject
    Freezer freezer;

    @Inject
    DeviceRows deviceRows;

    @Inject
    Settings settings;

    @Inject
    History history;

    @Inject
    Reviewers reviewers;

    @Inject
    Comments comments;

    @Inject
    ReviewNotices notices;

    /** It then waits for the named reviewer alone, though another may still stand in, or with none named, for any. */
    public Revision submitTo(
            Actor actor,
            long deviceId,
            String label,
            long expectedVersion,
            @Nullable String reviewer,
            @Nullable String comment) {
        actor.require(Role.ENGINEER);
        RevisionEntity revision = locks.revision(deviceId, label, expectedVersion, "submitted", RevisionState.DRAFT);
        Device device = inputs.read(revision.getId()).device();
        if (device.radios().stream().allMatch(radio -> radio.modes().isEmpty())) {
            throw new RefusedException("Revision " + label + " has no modes yet, so there is nothing to review.");
        }
        Freezer.checkSize(device);
        approvedBefore(revision);
        String named = reviewers.request(actor, revision.getId(), reviewer);
        String remark = Remarks.optional("comment", comment);
        revision.submit(actor);
        Revision submitted = finish(
                actor,
                List.of(revision),
                "Submitted revision " + label + " for review",
                named == null ? List.of() : List.of(new FieldChange("Reviewer", null, named)),
                remark);
        notices.submitted(actor, revision.getId(), remark);
        return submitted;
    }

    /** Takes a submission back, to work on it further. */
    public Revision recall(Actor actor, long deviceId, String label, long expectedVersion, @Nullable String comment) {
        actor.require(Role.ENGINEER);
        RevisionEntity revision = locks.revision(deviceId, label, expectedVersion, "recalled", RevisionState.IN_REVIEW);
        revision.returnToDraft(null, null);
        return finish(
                actor,
                List.of(revision),
                "Recalled revision " + label + " from review",
                List.of(),
                Remarks.optional("comment", comment));
    }

    public Revision returnToDraft(
            Actor actor, long deviceId, String label, long expectedVersion, @Nullable String comment) {
        actor.require(Role.REVIEWER);
        RevisionEntity revision = locks.revision(deviceId, label, expectedVersion, "returned", RevisionState.IN_REVIEW);
        String remark = Remarks.required("comment", comment, "is needed, to say what the engineer should change");
        revision.returnToDraft(actor.username(), remark);
        Revision returned = finish(actor, List.of(revision), "Returned revision " + label, List.of(), remark);
        notices.returned(actor, List.of(revision.getId()));
        return returned;
    }

    /** Freezes the revision and supersedes the one approved before it. */
    public Revision approve(Actor actor, long deviceId, String label, long expectedVersion, Decision decision) {
        actor.require(Role.REVIEWER);
        RevisionEntity revision = locks.revision(deviceId, label, expectedVersion, "approved", RevisionState.IN_REVIEW);
        if (!mayApprove(actor, revision.getId())) {
            throw new ForbiddenException(
                    "You prepared or submitted revision " + label + ", so another reviewer must approve it. "
                            + "In a one-person lab, an administrator can allow this in the settings.");
        }
        int open = comments.open(revision.getId()).size();
        if (open > 0) {
            throw new RefusedException("Revision %s has %s. Resolve %s before approving, or return the revision."
                    .formatted(
                            label, open == 1 ? "an open comment" : open + " open comments", open == 1 ? "it" : "them"));
        }
        String comment = Remarks.optional("comment", decision.comment());
        Optional<RevisionEntity> earlier = approvedBefore(revision);
        RevisionInputs stored = inputs.read(revision.getId());
        Result result = freezer.explain(stored);
        List<String> acknowledged = decision.cover(result);

        List<RevisionEntity> changed = new ArrayList<>(List.of(revision));
        List<FieldChange> changes = new ArrayList<>();
        earlier.ifPresent(superseded -> {
            superseded.moveTo(RevisionState.SUPERSEDED);
            changed.add(superseded);
            changes.add(new FieldChange("Revision " + superseded.label(), "Approved", "Superseded"));
        });
        acknowledged.forEach(caution -> changes.add(new FieldChange("Caution acknowledged", null, caution)));
        freezer.freeze(revision, stored.device(), result, actor.username(), comment, acknowledged);
        revision.moveTo(RevisionState.APPROVED);
        String confirmed = result.verdict() == Verdict.PASS ? "" : ", confirming that it does not pass";
        return finish(actor, changed, "Approved revision " + label + confirmed, changes, comment);
    }

    /** A reviewer takes an approved revision out of force, or an engineer abandons a draft. Either stays readable. */
    public Revision withdraw(Actor actor, long deviceId, String label, long expectedVersion, @Nullable String reason) {
        actor.require(Role.ENGINEER);
        RevisionEntity revision = locks.revision(
                deviceId, label, expectedVersion, "withdrawn", RevisionState.DRAFT, RevisionState.APPROVED);
        if (revision.state() == RevisionState.APPROVED) {
            actor.require(Role.REVIEWER);
        }
        String remark = Remarks.required("reason", reason, "is needed, to say why the revision is withdrawn");
        if (revision.state() == RevisionState.DRAFT) {
            RevisionInputs stored = inputs.read(revision.getId());
            freezer.freeze(revision, stored.device(), freezer.abandoned(stored), null, null, List.of());
        }
        revision.moveTo(RevisionState.WITHDRAWN);
        return finish(actor, List.of(revision), "Withdrew revision " + label, List.of(), remark);
    }

    /** A reviewer must be someone who has neither entered the revision's inputs nor submitted it, or a lab's only one. */
    public boolean mayApprove(Actor actor, long revisionId) {
        return actor.has(Role.REVIEWER)
                && (!hadAHandIn(actor, revisionId) || settings.current().onePersonApproval());
    }

    private boolean hadAHandIn(Actor actor, long revisionId) {
        return sql.first(
                        "select from revision where id = ? and ? = any(authors || submitted_by)",
                        row -> true,
                        revisionId,
                        actor.username())
                .isPresent();
    }

    /** The device's approved revision, which must not be the later of the two. */
    private Optional<RevisionEntity> approvedBefore(RevisionEntity revision) {
        RevisionEntity approved = em.createQuery(
                        "from RevisionEntity r where r.device.id = :device and r.state = 'approved'",
                        RevisionEntity.class)
                .setParameter("device", revision.deviceId())
                .getSingleResultOrNull();
        if (approved != null && approved.number() > revision.number()) {
            throw new RefusedException(
                    "The later revision %s is already approved. To bring %s back, start a new revision from it."
                            .formatted(approved.label(), revision.label()));
        }
        return Optional.ofNullable(approved);
    }

    private Revision finish(
            Actor actor,
            List<RevisionEntity> changed,
            String action,
            List<FieldChange> changes,
            @Nullable String remark) {
        RevisionEntity revision = changed.getFirst();
        deviceRows.refreshFor(changed);
        history.record(actor, revision.subject(), action, changes, remark, Touched.of(List.of(revision.before())));
        return revisions.load(revision.getId());
    }
}
