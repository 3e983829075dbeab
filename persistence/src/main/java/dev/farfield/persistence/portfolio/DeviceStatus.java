package dev.farfield.persistence.portfolio;

import dev.farfield.core.InvalidInputException;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;

/**
 * The groups of devices that the dashboard counts and the device list shows, by the worst of their revisions in use. A
 * withdrawn device is in none, unless an open project has it.
 */
public enum DeviceStatus {
    FAILING("failing", "Failing", "verdict = 'fail'"),
    NEEDS_TESTING("needs-testing", "Needs testing", "verdict = 'needs-testing'"),
    NEAR_LIMIT("near-limit", "Near the limit", "verdict = 'pass' and total_ratio > ?"),
    AWAITING_REVIEW("awaiting-review", "Awaiting review", "state = 'in-review'"),
    OUT_OF_DATE("out-of-date", "Out of date", "out_of_date"),
    PASSING("passing", "Passing", "verdict = 'pass'");

    private final String id;
    private final String label;
    private final String condition;

    DeviceStatus(String id, String label, String condition) {
        this.id = id;
        this.label = label;
        this.condition = condition;
    }

    static DeviceStatus parse(String id) {
        List<DeviceStatus> all = List.of(values());
        return all.stream()
                .filter(status -> status.id.equals(id))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "status",
                        "must be one of " + all.stream().map(DeviceStatus::id).collect(Collectors.joining(", "))));
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    /** The one definition of the group, so that a count and its list cannot disagree. */
    Selection narrow(Selection devices, DoubleSupplier nearLimitMarginDb) {
        devices.where("counted");
        return this == NEAR_LIMIT
                ? devices.where(condition, Math.pow(10, -nearLimitMarginDb.getAsDouble() / 10))
                : devices.where(condition);
    }
}
