package dev.farfield.core.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one description of each field of a mode. Files, exports, history, comparison and pages go through it, so a field
 * that is listed in {@link #PLAIN} appears in all of them.
 */
public final class ModeField<T extends @Nullable Object> {
    public static final ModeField<String> NAME = new ModeField<>("name", "Name", Mode::name, ValueForm.name());
    public static final ModeField<Band> BAND = new ModeField<>("fromMHz", "Band", Mode::band, ValueForm.band());
    public static final ModeField<String> BAND_NAME =
            new ModeField<>("band", "Band name", Mode::bandName, ValueForm.text());
    public static final ModeField<ModeOutput> OUTPUT =
            new ModeField<>("power", "Power", Mode::output, ValueForm.output());
    public static final ModeField<Double> TOLERANCE =
            new ModeField<>("toleranceDb", "Tolerance", Mode::toleranceDb, ValueForm.tolerance());
    public static final ModeField<List<String>> ANTENNAS =
            new ModeField<>("antennas", "Antennas", Mode::antennas, ValueForm.names());
    public static final ModeField<Boolean> CORRELATED =
            new ModeField<>("correlated", "Correlated chains", Mode::correlated, ValueForm.flag(true));
    public static final ModeField<Double> DUTY =
            new ModeField<>("dutyPercent", "Duty", Mode::dutyPercent, ValueForm.number("%", 100));
    public static final ModeField<String> DUTY_BASIS =
            new ModeField<>("dutyBasis", "Duty basis", Mode::dutyBasis, ValueForm.text());
    public static final ModeField<@Nullable Distance> DISTANCE =
            new ModeField<@Nullable Distance>("distanceCm", "Distance", Mode::distance, ValueForm.distance());
    public static final ModeField<List<String>> NOT_IN =
            new ModeField<>("notIn", "Left out of", Mode::notIn, ValueForm.ids());
    public static final ModeField<List<OutsideResult>> EVALUATIONS =
            new ModeField<>("evaluations", "Outside results", Mode::evaluations, ValueForm.outsideResults());

    /** The fields that stand by themselves: one key of a mode in a file, one cell in a sheet or form. */
    public static final List<ModeField<?>> PLAIN = List.of(CORRELATED, DUTY, DUTY_BASIS, DISTANCE, NOT_IN);

    /** Every field, in the order in which people read them. */
    public static final List<ModeField<?>> ALL = Stream.<List<ModeField<?>>>of(
                    List.of(NAME, BAND, BAND_NAME, OUTPUT, TOLERANCE, ANTENNAS), PLAIN, List.of(EVALUATIONS))
            .flatMap(List::stream)
            .toList();

    private final String name;
    private final String label;
    private final Function<Mode, T> getter;
    private final ValueForm<T> form;

    private ModeField(String name, String label, Function<Mode, T> getter, ValueForm<T> form) {
        this.name = name;
        this.label = label;
        this.getter = getter;
        this.form = form;
    }

    /** Its key in the device file. */
    public String name() {
        return name;
    }

    public String label() {
        return label;
    }

    /** The unit of a bare number in its text; may be empty. */
    public String unit() {
        return form.unit();
    }

    /** Its label with the unit, as a column is headed: "Duty (%)". */
    public String heading() {
        return unit().isEmpty() ? label : label + " (" + unit() + ")";
    }

    public T get(Mode mode) {
        return getter.apply(mode);
    }

    /** Its value without the unit, in the form that {@link #parse} reads. */
    public String text(Mode mode) {
        return form.write().apply(get(mode));
    }

    /** Its value with the unit; empty where it has none. */
    public String describe(Mode mode) {
        String text = text(mode);
        return text.isEmpty() || unit().isEmpty() ? text : text + " " + unit();
    }

    /** Reads a value as people type it, with or without a unit. Blank text is the usual value. */
    public T parse(String text) {
        return text.isBlank() && form.usual() != null ? usual() : form.read().apply(text);
    }

    /** Whether the mode has the value that it would have if the field were left out. */
    public boolean isUsual(Mode mode) {
        return form.usual() != null && Objects.equals(get(mode), usual());
    }

    /** A plain field's value as a file holds it: text, a number, a boolean, a list of texts, or null. */
    public @Nullable Object stored(Mode mode) {
        Object value = get(mode);
        return value instanceof Distance distance ? distance.centimetres() : value;
    }

    /** Sets a plain field from what {@link #stored} gives, refusing a value of another type. */
    public Mode.Builder restore(Mode.Builder builder, Object stored) {
        return builder.set(this, form.restore().apply(stored));
    }

    @Override
    public String toString() {
        return label;
    }

    T usual() {
        Supplier<T> usual = form.usual();
        if (usual == null) {
            throw new InvalidInputException(name, "is missing");
        }
        return usual.get();
    }

    void copy(Mode from, Mode.Builder to) {
        to.set(this, get(from));
    }
}
