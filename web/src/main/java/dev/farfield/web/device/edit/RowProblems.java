package dev.farfield.web.device.edit;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Gathers what is wrong in the rows of one action, so that all of it can be put right at once. */
final class RowProblems {
    private static final int MOST_LISTED = 50;

    private final List<String> lines = new ArrayList<>();

    /** Reads a row's cells, or notes each that is at fault. */
    Optional<Mode> read(String row, Typed cells, String presentKind, Device device, Supplier<Mode> reading) {
        try {
            return Optional.of(reading.get());
        } catch (InvalidInputException e) {
            List<InvalidInputException> unreadable = ModeCells.unreadable(cells, presentKind, device);
            (unreadable.isEmpty() ? List.of(e) : unreadable)
                    .forEach(problem -> add(row + ", " + FieldNames.inWords(problem)));
            return Optional.empty();
        }
    }

    void add(String problem) {
        lines.add(problem + ".");
    }

    void refuseIfAny() {
        if (!lines.isEmpty()) {
            String listed = String.join("\n", lines.subList(0, Math.min(lines.size(), MOST_LISTED)));
            throw new InvalidInputException(
                    "",
                    listed + (lines.size() > MOST_LISTED ? "\nAnd " + (lines.size() - MOST_LISTED) + " more." : ""));
        }
    }
}
