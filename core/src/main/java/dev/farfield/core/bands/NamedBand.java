package dev.farfield.core.bands;

import dev.farfield.core.quantity.Band;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An entry of the catalogue: what a terminal transmits on.
 *
 * @param family such as "Cellular" or "Wi-Fi", to list it under
 * @param notUsedIn the ids of markets to suggest leaving it out of; nothing leaves a mode out by itself
 * @param unconfirmed whether its range has not been checked against a standard
 */
public record NamedBand(
        String name, String family, Band band, @Nullable PowerCap cap, List<String> notUsedIn, boolean unconfirmed) {
    /** A duty factor that a technology allows, with its basis. */
    public record Duty(double percent, String basis) {}

    public NamedBand {
        notUsedIn = List.copyOf(notUsedIn);
    }

    /** The duty factors to offer: GSM transmits in 1 to 4 slots of 8. Empty for other bands. */
    public List<Duty> duties() {
        return family.equals("GSM")
                ? IntStream.rangeClosed(1, 4)
                        .mapToObj(slots -> new Duty(slots * 12.5, "GSM, " + slots + " of 8 time slots"))
                        .toList()
                : List.of();
    }

    @Override
    public String toString() {
        return name + " (" + band + ")";
    }
}
