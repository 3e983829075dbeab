package dev.farfield.web.portfolio;

import dev.farfield.persistence.device.Standing;
import dev.farfield.persistence.portfolio.DeviceRow;
import dev.farfield.persistence.project.MarketStatus;
import dev.farfield.persistence.project.OtherRevision;
import org.jspecify.annotations.Nullable;

/**
 * The revision of a device that puts it on the dashboard: the worst of those in use.
 *
 * @param current the device's current revision, where that is another one
 */
public record WorstRevision(
        long deviceId,
        String model,
        String revision,
        Standing standing,
        MarketStatus market,
        @Nullable OtherRevision current) {

    static WorstRevision of(DeviceRow device) {
        OtherRevision other = device.other();
        if (other == null || MarketStatus.BY_SEVERITY.compare(other.worst(), device.worst()) <= 0) {
            return new WorstRevision(
                    device.id(), device.model(), device.revision(), device.standing(), device.worst(), null);
        }
        OtherRevision current = new OtherRevision(device.revision(), device.standing(), device.worst());
        return new WorstRevision(
                device.id(), device.model(), other.revision(), other.standing(), other.worst(), current);
    }

    /** Where a later revision is under way, the work is on that one. */
    public String nextStep() {
        if (current == null) {
            return standing.nextStep();
        }
        String step = current.standing().nextStep();
        return current.headline() + ". " + (step.isEmpty() ? "Let its projects use that one." : step);
    }
}
