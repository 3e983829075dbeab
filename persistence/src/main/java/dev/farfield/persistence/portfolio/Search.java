package dev.farfield.persistence.portfolio;

import dev.farfield.persistence.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;

/** Finds devices, projects and antennas, archived ones too, by parts of their text. */
@ApplicationScoped
@Transactional
public class Search {
    /** The most that is returned of each kind. The lists have the rest. */
    public static final int LIMIT = 10;

    @Inject
    Sql sql;

    /** Some matches of each kind, in order of name. */
    public record Matches(List<DeviceRow> devices, List<ProjectRow> projects, List<AntennaRow> antennas) {

        public boolean none() {
            return devices.isEmpty() && projects.isEmpty() && antennas.isEmpty();
        }
    }

    public Matches find(String typed) {
        String text = ListQuery.of(Map.of("q", typed)).text();
        if (text.isEmpty()) {
            return new Matches(List.of(), List.of(), List.of());
        }
        return new Matches(
                new Selection("device")
                        .containing(text)
                        .sortedBy("model", DeviceList.SORTS)
                        .some(sql, DeviceRow.ROWS, LIMIT),
                new Selection("project")
                        .containing(text)
                        .sortedBy("name", ProjectList.SORTS)
                        .some(sql, ProjectRow.ROWS, LIMIT),
                new Selection("antenna")
                        .containing(text)
                        .sortedBy("name", AntennaList.SORTS)
                        .some(sql, AntennaRow.ROWS, LIMIT));
    }
}
