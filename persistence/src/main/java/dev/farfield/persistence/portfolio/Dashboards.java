package dev.farfield.persistence.portfolio;

import dev.farfield.persistence.Sql;
import dev.farfield.persistence.history.HistoryLog;
import dev.farfield.persistence.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Reads the dashboard, from indexes and with the same statements whatever the size of the lab. */
@ApplicationScoped
@Transactional
public class Dashboards {
    private static final int ROWS = 6;
    private static final int PROJECTS = 8;
    private static final List<DeviceStatus> COUNTED = List.of(
            DeviceStatus.FAILING,
            DeviceStatus.NEEDS_TESTING,
            DeviceStatus.NEAR_LIMIT,
            DeviceStatus.AWAITING_REVIEW,
            DeviceStatus.OUT_OF_DATE);

    @Inject
    Sql sql;

    @Inject
    Settings settings;

    @Inject
    HistoryLog history;

    public Dashboard current() {
        double margin = settings.current().nearLimitMarginDb();
        return new Dashboard(
                counts(margin),
                margin,
                highest(devices(DeviceStatus.FAILING, margin)),
                highest(devices(DeviceStatus.NEEDS_TESTING, margin)),
                highest(devices(DeviceStatus.PASSING, margin)),
                new Selection("project")
                        .archived(false)
                        .sortedBy("due", ProjectList.SORTS)
                        .first(sql, ProjectRow.ROWS, PROJECTS),
                history.lab(null, ROWS),
                sql.first("select from device limit 1", row -> true).isPresent());
    }

    private List<Dashboard.Count> counts(double margin) {
        StringJoiner query = new StringJoiner("), (", "select array[(", ")]");
        List<Object> arguments = new ArrayList<>();
        for (DeviceStatus status : COUNTED) {
            Selection devices = devices(status, margin);
            query.add(devices.countSql());
            arguments.addAll(devices.arguments());
        }
        Long[] counts = sql.list(
                        query.toString(), row -> (Long[]) row.getArray(1).getArray(), arguments.toArray())
                .getFirst();
        return IntStream.range(0, counts.length)
                .mapToObj(i -> new Dashboard.Count(COUNTED.get(i), counts[i]))
                .toList();
    }

    private List<DeviceRow> highest(Selection devices) {
        return devices.sortedBy("-percent", DeviceList.SORTS).first(sql, DeviceRow.ROWS, ROWS);
    }

    private static Selection devices(DeviceStatus status, double margin) {
        return status.narrow(new Selection("device").archived(false), () -> margin);
    }
}
