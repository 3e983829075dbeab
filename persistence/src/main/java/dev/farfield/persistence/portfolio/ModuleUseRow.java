package dev.farfield.persistence.portfolio;

import dev.farfield.persistence.device.Standing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A revision that is built on a module.
 *
 * @param current whether it is its device's current revision
 * @param totalRatio the highest, of the same day as its standing's verdict
 * @param departures how its figures, as it has them, are outside the conditions or not those of the module as it is today
 */
public record ModuleUseRow(
        long deviceId,
        String model,
        String revision,
        boolean current,
        @Nullable Double totalRatio,
        Standing standing,
        List<String> departures) {}
