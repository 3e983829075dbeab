package dev.farfield.persistence.project;

import dev.farfield.persistence.Sql;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.device.Standing;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a project's devices, results and certifications, with statements that do not grow in number with them. */
@ApplicationScoped
class MatrixReader {
    private static final String MATRIX = """
            select c.*, pd.first_version + pd.version as version, pd.pinned_revision_id is not null as pinned,
                   pd.rule_sets is not null as own_markets, d.archived,
                   case when pd.pinned_revision_id <> d.current_revision_id
                       and (select number from revision where id = d.current_revision_id)
                           > (select number from revision where id = pd.pinned_revision_id) then d.label end as newer,
                   (select label from revision where id = c.filed_revision_id) as filed_label,
                   whole.incomplete, whole.state as whole_state, whole.recorded as whole_recorded, whole.causes as whole_causes,
                   whole.verdict_today as whole_verdict_today, whole.incomplete as whole_incomplete, approved.*
            from certified_cell c
            join project p on p.id = c.project_id
            join project_device pd on pd.project_id = c.project_id and pd.device_id = c.device_id
            join device d on d.id = c.device_id
            cross join lateral (select * from revision_standing where id = c.revision_id limit 1) whole
            left join lateral (%s) approved on true
            where c.project_id = ?
            order by lower(c.model), c.device_id, c.position""".formatted(OtherRevision.query("""
            (select id from revision
                where device_id = c.device_id and state = 'approved' and c.position = 1 and not is_frozen(c.state))""", "coalesce(pd.rule_sets, p.rule_sets)"));

    @Inject
    Sql sql;

    @Inject
    FiledChanges filedChanges;

    /** A cell, and the two revisions to compare if its certification is for another than the one shown. */
    private record Read(Cell cell, FiledChanges.@Nullable Pair revisions) {}

    List<ProjectDevice> read(long projectId) {
        List<ProjectDevice> devices = new ArrayList<>();
        Map<Long, List<Read>> cells = new HashMap<>();
        sql.each(
                MATRIX,
                row -> {
                    if (row.getInt("position") == 1) {
                        devices.add(device(row));
                    }
                    cells.computeIfAbsent(row.getLong("device_id"), id -> new ArrayList<>())
                            .add(new Read(cell(row), revisions(row)));
                },
                projectId);
        Map<FiledChanges.Pair, List<String>> changes = filedChanges.between(cells.values().stream()
                .flatMap(List::stream)
                .map(Read::revisions)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet()));
        return devices.stream()
                .map(device -> device.withCells(cells.getOrDefault(device.deviceId(), List.of()).stream()
                        .map(each -> each.cell().withDoubts(changes.getOrDefault(each.revisions(), List.of())))
                        .toList()))
                .toList();
    }

    private static ProjectDevice device(ResultSet row) throws SQLException {
        return new ProjectDevice(
                row.getLong("device_id"),
                row.getLong("version"),
                row.getString("model"),
                row.getString("fcc_id"),
                row.getString("label"),
                RevisionState.parse(row.getString("state")),
                row.getBoolean("out_of_date"),
                row.getBoolean("archived"),
                row.getBoolean("pinned"),
                row.getString("newer"),
                row.getBoolean("own_markets"),
                List.of(),
                Standing.read(row, "whole_"),
                OtherRevision.read(row));
    }

    private static Cell cell(ResultSet row) throws SQLException {
        String stage = row.getString("stage");
        Certification certification = stage == null
                ? null
                : new Certification(
                        Stage.parse(stage),
                        row.getString("reference"),
                        row.getObject("date", LocalDate.class),
                        row.getString("filed_label"));
        return new Cell(
                MarketStatus.read(row),
                row.getString("recorded") == null ? null : Standing.read(row),
                certification,
                row.getLong("certification_version"),
                row.getBoolean("holds"),
                doubts(row));
    }

    private static FiledChanges.@Nullable Pair revisions(ResultSet row) throws SQLException {
        Long filed = row.getObject("filed_revision_id", Long.class);
        long shown = row.getLong("revision_id");
        return filed == null || filed == shown ? null : new FiledChanges.Pair(filed, shown);
    }

    private static List<String> doubts(ResultSet row) throws SQLException {
        List<String> doubts = new ArrayList<>();
        if (!row.getBoolean("holds")) {
            String revision = "Revision " + row.getString("label");
            if (row.getBoolean("edited_since")) {
                doubts.add(revision + " has been edited since this was recorded; its history says how.");
            }
            if (RevisionState.parse(row.getString("state")) == RevisionState.WITHDRAWN) {
                doubts.add(revision + " has been withdrawn.");
            }
            doubts.addAll(Sql.texts(row, "causes"));
        }
        if (row.getBoolean("granted_in_future")) {
            doubts.add("The grant is dated " + row.getString("date") + ", which is still to come. Is that date right?");
        }
        return doubts;
    }
}
