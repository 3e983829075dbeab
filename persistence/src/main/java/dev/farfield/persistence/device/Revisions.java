package dev.farfield.persistence.device;

import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.evaluation.Summary;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.frozen.FrozenContent;
import dev.farfield.persistence.rules.Rules;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads revisions. */
@ApplicationScoped
@Transactional
public class Revisions {
    private static final String HEAD = """
            select r.*, d.archived, f.content, f.content_hash, f.frozen_at, f.approved_by, f.comment, f.acknowledged,
                (select reviewer from review_request where revision_id = r.id and r.submitted_by is not null)
            from revision r join device d on d.id = r.device_id left join frozen_revision f on f.revision_id = r.id
            where\s""";

    @Inject
    Sql sql;

    @Inject
    InputsReader inputs;

    @Inject
    Summaries summaries;

    @Inject
    Rules rules;

    @Inject
    LibraryCautions library;

    private record Head(
            long id,
            long version,
            boolean archived,
            boolean antennaChanged,
            boolean rulesChanged,
            List<String> causes,
            SignOff signOff,
            @Nullable Result frozen) {}

    /** Loads a revision, or with no label the current one. Unless it is frozen, its result has no steps. */
    public Revision load(long deviceId, @Nullable String label) {
        return complete(() -> head(deviceId, label), Evaluator::evaluate);
    }

    /** The same, with the working of every result. */
    public Revision loadExplained(long deviceId, @Nullable String label) {
        return complete(() -> head(deviceId, label), Evaluator::explain);
    }

    public Revision load(long revisionId) {
        return complete(() -> head(revisionId), Evaluator::evaluate);
    }

    /** A draft whose lock, inputs and result the caller holds, without reading or evaluating those again. */
    Revision justWritten(RevisionEntity draft, Device device, Result result) {
        Head head = head(draft.getId());
        Map<String, Long> catalogueIds = new HashMap<>();
        sql.each(
                "select name, antenna_id from antenna_use where revision_id = ?",
                row -> catalogueIds.put(row.getString("name"), row.getLong("antenna_id")),
                head.id());
        return revision(
                head,
                new RevisionInputs(
                        head.id(), draft.deviceId(), head.version(), draft.state(), device, Map.copyOf(catalogueIds)),
                result,
                null);
    }

    /** Oldest first. */
    public List<String> labels(long deviceId) {
        List<String> labels = sql.list(
                "select label from revision where device_id = ? order by number", row -> row.getString(1), deviceId);
        if (labels.isEmpty()) {
            throw notFound(deviceId, null);
        }
        return labels;
    }

    /** Oldest first. */
    public List<RevisionOverview> timeline(long deviceId) {
        List<Long> ids = sql.list("select id from revision where device_id = ?", row -> row.getLong(1), deviceId);
        if (ids.isEmpty()) {
            throw notFound(deviceId, null);
        }
        Map<Long, List<Summary>> stored = summaries.read(ids);
        return sql.list(
                """
                select r.id, r.label, r.model, r.state, r.out_of_date, r.verdict, r.created_by, r.created_at,
                    f.approved_by, f.frozen_at, s.recorded, s.verdict_today, s.causes, s.incomplete
                from revision r join revision_standing s using (id)
                left join frozen_revision f on f.revision_id = r.id and f.approved_by is not null
                where r.id = any(?) order by r.number""",
                row -> new RevisionOverview(
                        row.getLong("id"),
                        row.getString("label"),
                        row.getString("model"),
                        RevisionState.parse(row.getString("state")),
                        row.getBoolean("out_of_date"),
                        Verdict.parse(row.getString("verdict")),
                        stored.getOrDefault(row.getLong("id"), List.of()),
                        row.getString("created_by"),
                        Sql.instant(row, "created_at"),
                        row.getString("approved_by"),
                        instantOrNull(row, "frozen_at"),
                        Standing.read(row)),
                Sql.ids(ids));
    }

    static NotFoundException notFound(long deviceId, @Nullable String label) {
        return new NotFoundException(
                label == null
                        ? "There is no device " + deviceId + "."
                        : "There is no revision " + label + " of device " + deviceId + ".");
    }

    private Head head(long revisionId) {
        return sql.first(HEAD + "r.id = ?", Revisions::headIn, revisionId)
                .orElseThrow(() -> new NotFoundException("There is no revision " + revisionId + "."));
    }

    private Head head(long deviceId, @Nullable String label) {
        Optional<Head> head = label == null || label.isEmpty()
                ? sql.first(HEAD + "d.id = ? and r.id = d.current_revision_id", Revisions::headIn, deviceId)
                : sql.first(
                        HEAD + "r.device_id = ? and r.label = ?",
                        Revisions::headIn,
                        deviceId,
                        RevisionLabels.lookUp(label));
        return head.orElseThrow(() -> notFound(deviceId, label));
    }

    private Revision complete(Supplier<Head> lookUp, BiFunction<Evaluator, Device, Result> evaluation) {
        Head head;
        RevisionInputs stored;
        List<Summary> today;
        do {
            head = lookUp.get();
            today = head.causes().isEmpty()
                    ? null
                    : summaries.readToday(List.of(head.id())).get(head.id());
            stored = inputs.read(head.id());
        } while (stored.version() != head.version());
        Device device = stored.device();
        Result result =
                head.frozen() != null ? head.frozen() : evaluation.apply(new Evaluator(rules.current()), device);
        return revision(head, stored, result, today);
    }

    /** Takes today's summaries only where they are not those of the result. */
    private Revision revision(Head head, RevisionInputs stored, Result evaluated, @Nullable List<Summary> differing) {
        Device device = stored.device();
        Result result = stored.state().frozen() ? evaluated : library.cautioned(evaluated, stored);
        List<Summary> today = differing != null
                ? differing
                : result.assessments().stream().map(Assessment::summary).toList();
        Standing standing = new Standing(
                stored.state(),
                result.verdict(),
                today.stream().map(Summary::verdict).reduce(Verdict.PASS, Verdict::worse),
                head.causes(),
                device.radios().stream().allMatch(radio -> radio.modes().isEmpty()));
        return new Revision(
                head.id(),
                stored.deviceId(),
                device.identity().revision(),
                head.version(),
                stored.state(),
                head.archived(),
                head.antennaChanged(),
                head.rulesChanged(),
                device,
                result,
                stored.catalogueIds(),
                head.signOff(),
                standing,
                today);
    }

    private static Head headIn(ResultSet row) throws SQLException {
        String content = row.getString("content");
        FrozenContent frozen = content == null ? null : FrozenContent.read(content);
        String approvedBy = row.getString("approved_by");
        Approval approval = frozen == null || approvedBy == null
                ? null
                : new Approval(
                        approvedBy,
                        Sql.instant(row, "frozen_at"),
                        row.getString("comment"),
                        row.getString("content_hash"),
                        frozen.softwareVersion(),
                        frozen.ruleEditions(),
                        Sql.texts(row, "acknowledged"));
        SignOff signOff = new SignOff(
                row.getString("created_by"),
                Sql.instant(row, "created_at"),
                row.getString("submitted_by"),
                instantOrNull(row, "submitted_at"),
                row.getString("reviewer"),
                row.getString("returned_by"),
                row.getString("return_comment"),
                approval);
        return new Head(
                row.getLong("id"),
                row.getLong("version"),
                row.getBoolean("archived"),
                row.getBoolean("antenna_changed"),
                row.getBoolean("rules_changed"),
                Sql.texts(row, "causes"),
                signOff,
                frozen == null ? null : frozen.result());
    }

    private static @Nullable Instant instantOrNull(ResultSet row, String column) throws SQLException {
        return row.getObject(column) == null ? null : Sql.instant(row, column);
    }
}
