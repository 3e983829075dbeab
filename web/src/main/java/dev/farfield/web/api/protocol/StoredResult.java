package dev.farfield.web.api.protocol;

import dev.farfield.core.evaluation.Result;
import dev.farfield.core.evaluation.Summary;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Standing;
import java.util.List;

/** A revision's result as a reply: its usual fields, and its standing with each market's headline of today. */
public record StoredResult(Result result, Standing standing, List<Summary> today) {
    /** The record, whatever has changed since. */
    public static StoredResult asRecorded(Revision revision) {
        return new StoredResult(revision.result(), revision.standing(), revision.today());
    }

    /** For a pipeline, which reads only the top-level verdict: that is a pass only while it is true. */
    public static StoredResult toActOn(Revision revision) {
        Result recorded = revision.result();
        return new StoredResult(
                new Result(
                        recorded.model(),
                        recorded.revision(),
                        revision.standing().verdict(),
                        recorded.assessments()),
                revision.standing(),
                revision.today());
    }
}
