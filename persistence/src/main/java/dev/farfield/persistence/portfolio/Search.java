package dev.farfield.persistence.portfolio;

import dev.farfield.persistence.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds devices, projects, modules, antennas, customers and issued reports, archived ones too, by parts of their text. */
@ApplicationScoped
@Transactional
public class Search {
    /** The most that is returned of each kind. The lists have the rest. */
    public static final int LIMIT = 10;

    @Inject
    Sql sql;

    /**
     * Some matches of each kind, in order of name.
     *
     * @param hosts the devices whose current revision has a radio with that module FCC ID
     */
    public record Matches(
            List<DeviceRow> devices,
            List<ProjectRow> projects,
            List<AntennaRow> antennas,
            List<CustomerRow> customers,
            List<ReportMatch> reports,
            List<DeviceRow> hosts,
            List<ModuleRow> modules) {
        public boolean none() {
            return Stream.of(devices, projects, antennas, customers, reports, hosts, modules)
                    .allMatch(List::isEmpty);
        }
    }

    public Matches find(String typed) {
        String text = ListQuery.of(Map.of("q", typed)).text();
        if (text.isEmpty()) {
            return new Matches(List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
        }
        return new Matches(
                some("device", text, "model", DeviceList.SORTS, DeviceRow.ROWS),
                some("project", text, "name", ProjectList.SORTS, ProjectRow.ROWS),
                some("antenna", text, "name", AntennaList.SORTS, AntennaRow.ROWS),
                some("customer", text, "name", CustomerList.SORTS, CustomerRow.ROWS),
                sql.list(ReportMatch.QUERY, ReportMatch::read, Selection.anywhere(text)),
                hosts(text),
                some("module", text, "name", ModuleList.SORTS, ModuleRow.ROWS));
    }

    private <T> List<T> some(
            String table, String text, String sort, Map<String, String> sorts, Selection.Rows<T> rows) {
        return new Selection(table).containing(text).sortedBy(sort, sorts).some(sql, rows, LIMIT);
    }

    private List<DeviceRow> hosts(String fccId) {
        return fccId.length() < Selection.TRIGRAM
                ? List.of()
                : new Selection("device")
                        .where("""
                        id = any(array(select d.id from radio m join revision r on r.id = m.revision_id
                            join device d on d.id = r.device_id and d.current_revision_id = r.id
                            where module_fcc_id <> '' and lower(module_fcc_id) like lower(?) limit 100))""", Selection.anywhere(fccId))
                        .sortedBy("model", DeviceList.SORTS)
                        .first(sql, DeviceRow.ROWS, LIMIT);
    }
}
