package dev.farfield.web.device.edit;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Edits to a range of rows, all or nothing. The field "rows" has a line for each: its radio, a tab and its name. */
public final class Ranges {
    private Ranges() {}

    /** Gives every row the same cells. */
    public static Device fill(Device device, Typed typed) {
        Set<String> rows = rows(device, typed);
        RowProblems problems = new RowProblems();
        if (typed.has("name") && rows.size() > 1) {
            throw new InvalidInputException("", "Each mode needs a name of its own: leave the names out of the range.");
        }
        Device filled = device.withModes((radio, mode) -> rows.contains(line(radio, mode))
                ? problems.read(
                                radio.name() + " " + mode.name(),
                                typed,
                                mode.output().kind(),
                                device,
                                () -> ModeCells.change(mode, typed, device))
                        .orElse(mode)
                : mode);
        problems.refuseIfAny();
        return filled;
    }

    public static Device remove(Device device, Typed typed) {
        Set<String> rows = rows(device, typed);
        return device.withRadios(device.radios().stream()
                .map(radio -> radio.withModes(radio.modes().stream()
                        .filter(mode -> !rows.contains(line(radio, mode)))
                        .toList()))
                .toList());
    }

    private static Set<String> rows(Device device, Typed typed) {
        Set<String> rows = typed.text("rows").lines().collect(Collectors.toSet());
        List<String> stored = device.radios().stream()
                .flatMap(radio -> radio.modes().stream().map(mode -> line(radio, mode)))
                .filter(rows::contains)
                .toList();
        if (stored.size() < rows.size()) {
            throw new InvalidInputException("", "The range holds a row that is not saved.");
        }
        return rows;
    }

    private static String line(Radio radio, Mode mode) {
        return radio.name() + "\t" + mode.name();
    }
}
