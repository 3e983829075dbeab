package dev.farfield.web.review;

import dev.farfield.core.comparison.Change;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.Radio;
import java.util.List;

/** A device's modes, with a column for each field that any of them uses. A new field of a mode appears by itself. */
public record InputTable(List<ModeField<?>> fields, List<Row> rows) {
    private static final List<ModeField<?>> ALWAYS = List.of(ModeField.TOLERANCE, ModeField.DUTY);

    /** One mode. */
    public record Row(Radio radio, Mode mode) {
        public String text(ModeField<?> field) {
            return Change.words(field, mode);
        }
    }

    public static InputTable of(Device device) {
        List<Row> rows = device.radios().stream()
                .flatMap(radio -> radio.modes().stream().map(mode -> new Row(radio, mode)))
                .toList();
        List<ModeField<?>> fields = ModeField.ALL.stream()
                .filter(field -> field != ModeField.NAME)
                .filter(field -> ALWAYS.contains(field) || rows.stream().anyMatch(row -> matters(field, row.mode())))
                .toList();
        return new InputTable(fields, rows);
    }

    public boolean ownDistances() {
        return fields.contains(ModeField.DISTANCE);
    }

    /** Whether chains are correlated changes the gain, even where it is left at the usual. */
    private static boolean matters(ModeField<?> field, Mode mode) {
        return !field.isUsual(mode)
                || (field == ModeField.CORRELATED && mode.antennas().size() > 1);
    }
}
