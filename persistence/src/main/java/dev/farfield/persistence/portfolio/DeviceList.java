package dev.farfield.persistence.portfolio;

import dev.farfield.persistence.Sql;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Map;

/** The devices, each by its current revision. */
@ApplicationScoped
@Transactional
public class DeviceList {
    static final Map<String, String> SORTS = Map.of(
            "model",
            "lower(model)",
            "manufacturer",
            "lower(nullif(manufacturer, ''))",
            "fcc",
            "lower(nullif(fcc_id, ''))",
            "verdict",
            "severity(verdict)",
            "percent",
            "total_ratio nulls first",
            "state",
            "state",
            "changed",
            "changed_at");

    @Inject
    Sql sql;

    @Inject
    Settings settings;

    /** Filters by text, a {@link DeviceStatus}, a review state and a project. Sorts by model unless told otherwise. */
    public Page<DeviceRow> page(ListQuery query) {
        Selection devices = Selection.matching("device", query);
        if (!query.status().isEmpty()) {
            DeviceStatus.parse(query.status())
                    .narrow(devices, () -> settings.current().nearLimitMarginDb());
        }
        if (!query.state().isEmpty()) {
            devices.where("state = ?", RevisionState.parse(query.state()).id());
        }
        Long projectId = query.projectId();
        if (projectId != null) {
            devices.where("id in (select device_id from project_device where project_id = ?)", projectId);
        }
        return devices.sortedBy(query.sortOr("model"), SORTS).page(sql, DeviceRow.ROWS, query);
    }
}
