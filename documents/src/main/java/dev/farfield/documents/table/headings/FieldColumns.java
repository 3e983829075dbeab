package dev.farfield.documents.table.headings;

import dev.farfield.core.device.ModeField;
import java.util.List;
import java.util.Optional;

/** The plain fields of a mode that are read by their heading alone, so that a new one needs nothing here. */
public final class FieldColumns {
    /** These have meanings of their own, since reports print them in many ways. */
    private static final List<ModeField<?>> RECOGNISED =
            List.of(ModeField.CORRELATED, ModeField.DUTY, ModeField.DUTY_BASIS, ModeField.DISTANCE);

    private static final List<ModeField<?>> OTHERS = ModeField.PLAIN.stream()
            .filter(field -> !RECOGNISED.contains(field))
            .toList();

    private FieldColumns() {}

    /** The field that a heading names, by its label or by its key in the device file. */
    public static Optional<ModeField<?>> headed(Heading heading) {
        String text = heading.text().replace(" ", "");
        return OTHERS.stream()
                .filter(field ->
                        text.equalsIgnoreCase(field.heading().replace(" ", "")) || text.equalsIgnoreCase(field.name()))
                .findFirst();
    }
}
