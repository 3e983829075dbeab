package dev.farfield.persistence.project;

import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.device.RevisionState;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A project with its matrix of devices by market.
 *
 * @param version passed back when changing the details
 * @param customerId the customer that its details name, if they name one
 */
public record Project(
        long id,
        long version,
        ProjectDetails details,
        @Nullable Long customerId,
        boolean archived,
        List<ProjectDevice> devices) {

    /** That of its worst cell. With no devices nothing has been assessed. */
    public Status status() {
        return devices.stream()
                .map(device -> device.worst().status())
                .max(Comparator.naturalOrder())
                .orElse(Status.NOT_ASSESSED);
    }

    /** The matrix's columns: the project's markets, then any that single devices add. */
    public List<String> markets() {
        Set<String> markets = new LinkedHashSet<>(details.ruleSets());
        devices.forEach(device -> markets.addAll(device.markets()));
        return List.copyOf(markets);
    }

    /** How many of its devices have an approved revision in it. */
    public long approved() {
        return devices.stream()
                .filter(device -> device.state() == RevisionState.APPROVED)
                .count();
    }

    public long outOfDate() {
        return devices.stream().filter(ProjectDevice::outOfDate).count();
    }

    /** How many certifications it needs: one for each device and market. */
    public long certifications() {
        return devices.stream().mapToLong(device -> device.cells().size()).sum();
    }

    /** How many grants are for what the project shows. */
    public long granted() {
        return cells().filter(Cell::granted).count();
    }

    /** How many certifications need a look. */
    public long needingALook() {
        return cells().filter(Cell::needsALook).count();
    }

    /** Whether it passes only with a revision that nobody has approved. */
    public boolean restsOnDraft() {
        return standing().restsOnDraft();
    }

    public ProjectStanding standing() {
        return new ProjectStanding(
                status(),
                status() == Status.NEEDS_TESTING
                        && cells().map(Cell::market)
                                .allMatch(market -> market.status() != Status.NEEDS_TESTING || market.incomplete()),
                devices.stream().filter(device -> !device.state().frozen()).count(),
                outOfDate(),
                devices.stream()
                        .map(ProjectDevice::approved)
                        .filter(approved -> approved != null && approved.worst().status() != Status.PASS)
                        .count(),
                needingALook());
    }

    /** Throws NotFoundException for a device that is not in the project. */
    public ProjectDevice device(long deviceId) {
        return devices.stream()
                .filter(device -> device.deviceId() == deviceId)
                .findFirst()
                .orElseThrow(() -> new NotFoundException("Device " + deviceId + " is not in " + details.name() + "."));
    }

    private Stream<Cell> cells() {
        return devices.stream().flatMap(device -> device.cells().stream());
    }
}
