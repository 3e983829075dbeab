package dev.farfield.persistence.project;

import dev.farfield.persistence.Sql;
import dev.farfield.persistence.device.RevisionState;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads a project's devices, results and certifications in one statement. */
@ApplicationScoped
class MatrixReader {
    private static final String MATRIX = """
            select c.*, pd.version, pd.pinned_revision_id is not null as pinned, pd.rule_sets is not null as own_markets,
                   d.archived,
                   case when pd.pinned_revision_id <> d.current_revision_id
                       and (select number from revision where id = d.current_revision_id)
                           > (select number from revision where id = pd.pinned_revision_id) then d.label end as newer,
                   t.stage, t.reference, t.date, coalesce(t.version + 1, 0) as certification_version
            from project_cell c
            join project_device pd on pd.project_id = c.project_id and pd.device_id = c.device_id
            join device d on d.id = c.device_id
            left join certification t on t.project_id = c.project_id and t.device_id = c.device_id and t.rule_set = c.rule_set
            where c.project_id = ?
            order by lower(c.model), c.device_id, c.position""";

    @Inject
    Sql sql;

    List<ProjectDevice> read(long projectId) {
        List<ProjectDevice> devices = new ArrayList<>();
        sql.each(
                MATRIX,
                row -> {
                    if (devices.isEmpty() || devices.getLast().deviceId() != row.getLong("device_id")) {
                        devices.add(device(row));
                    }
                    devices.getLast().cells().add(cell(row));
                },
                projectId);
        return devices;
    }

    private static ProjectDevice device(ResultSet row) throws SQLException {
        return new ProjectDevice(
                row.getLong("device_id"),
                row.getLong("version"),
                row.getString("model"),
                Objects.toString(row.getString("fcc_id"), ""),
                row.getString("label"),
                RevisionState.parse(row.getString("state")),
                row.getBoolean("out_of_date"),
                row.getBoolean("archived"),
                row.getBoolean("pinned"),
                row.getString("newer"),
                row.getBoolean("own_markets"),
                new ArrayList<>());
    }

    private static Cell cell(ResultSet row) throws SQLException {
        String stage = row.getString("stage");
        Certification certification = stage == null
                ? null
                : new Certification(
                        Stage.parse(stage), row.getString("reference"), row.getObject("date", LocalDate.class));
        return new Cell(MarketStatus.read(row), certification, row.getLong("certification_version"));
    }
}
