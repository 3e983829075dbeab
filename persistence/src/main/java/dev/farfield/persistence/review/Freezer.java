package dev.farfield.persistence.review;

import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Result;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.device.LibraryCautions;
import dev.farfield.persistence.device.PartsWriter;
import dev.farfield.persistence.device.RevisionEntity;
import dev.farfield.persistence.device.RevisionInputs;
import dev.farfield.persistence.evidence.Attachments;
import dev.farfield.persistence.frozen.FrozenCheck;
import dev.farfield.persistence.frozen.FrozenContent;
import dev.farfield.persistence.rules.Rules;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fixes a revision's content for good. Once the revision's state follows, the database refuses any change to it. */
@ApplicationScoped
public class Freezer {
    /** Each result is kept with its working, at a few kilobytes. */
    private static final int MOST_RESULTS = 10_000;

    @Inject
    Sql sql;

    @Inject
    Rules rules;

    @Inject
    PartsWriter parts;

    @Inject
    Attachments attachments;

    @Inject
    FrozenCheck check;

    @Inject
    LibraryCautions library;

    static void checkSize(Device device) {
        long results = device.radios().stream()
                        .mapToLong(radio -> radio.modes().size())
                        .sum()
                * device.ruleSets().size();
        if (results > MOST_RESULTS) {
            throw new RefusedException(
                    "This revision has %s results (modes times markets), and at most %s can be frozen. Split it into several devices."
                            .formatted(results, MOST_RESULTS));
        }
    }

    Result explain(RevisionInputs inputs) {
        Device device = inputs.device();
        checkSize(device);
        return library.cautioned(new Evaluator(rules.current()).explain(device), inputs);
    }

    /** A draft of any size can be abandoned, so it is kept without its working. */
    Result abandoned(RevisionInputs inputs) {
        return library.cautioned(new Evaluator(rules.current()).evaluate(inputs.device()), inputs);
    }

    /** The approver is null for a draft that is withdrawn. */
    void freeze(
            RevisionEntity revision,
            Device device,
            Result result,
            @Nullable String approver,
            @Nullable String comment,
            List<String> acknowledged) {
        parts.freezeAntennas(revision, device);
        attachments.freeze(revision.getId());
        sql.update(
                """
                insert into frozen_revision (revision_id, content, content_hash, frozen_at, approved_by, comment, acknowledged)
                select ?, content, encode(sha256(convert_to(content, 'UTF8')), 'hex'), clock_timestamp(), ?, ?, ?
                from (values (?)) given(content)""",
                revision.getId(),
                approver,
                comment,
                acknowledged.toArray(String[]::new),
                FrozenContent.of(device, result, check.evidence(revision.getId())));
    }
}
