package dev.farfield.core.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.internal.JsonValues;
import dev.farfield.core.internal.Measure;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one type of value is written and read.
 *
 * @param usual null where a value is required
 * @param restore reads it from a file's own value
 */
record ValueForm<T extends @Nullable Object>(
        String unit,
        @Nullable Supplier<T> usual,
        Function<T, String> write,
        Function<String, T> read,
        Function<Object, T> restore) {

    static ValueForm<String> name() {
        return ofText("", null, text -> text, String::strip);
    }

    static ValueForm<String> text() {
        return ofText("", () -> "", text -> text, String::strip);
    }

    static ValueForm<Band> band() {
        return ofText("MHz", null, Band::range, Band::parse);
    }

    static ValueForm<ModeOutput> output() {
        return ofText("", null, ModeOutput::toString, text -> ModeOutput.parse("conducted", text));
    }

    static ValueForm<Double> number(String unit, double usual) {
        return new ValueForm<>(
                unit, () -> usual, Numbers::exact, text -> Measure.parse(text).plain(unit), JsonValues::number);
    }

    /** Of "±1", "+/-1" and "+1/-2" it is the rise that counts. */
    static ValueForm<Double> tolerance() {
        return new ValueForm<>(
                "dB",
                () -> 0.0,
                Numbers::exact,
                text -> Measure.parse(text.strip()
                                .replaceFirst("^(±|\\+\\s*/?\\s*[-−–])", "")
                                .replaceFirst("^(\\+[\\d.,]+)\\s*(?:dB)?\\s*/\\s*[-−–][\\d.,]+", "$1"))
                        .plain("dB"),
                JsonValues::number);
    }

    static ValueForm<Boolean> flag(boolean usual) {
        return new ValueForm<>(
                "",
                () -> usual,
                value -> value ? "yes" : "no",
                text -> switch (text.strip().toLowerCase(Locale.ROOT)) {
                    case "yes", "y", "true" -> true;
                    case "no", "n", "false" -> false;
                    default -> throw new InvalidInputException("", "must be yes or no, not \"" + text.strip() + "\"");
                },
                JsonValues::flag);
    }

    static ValueForm<@Nullable Distance> distance() {
        return new ValueForm<@Nullable Distance>(
                "cm",
                () -> null,
                value -> value == null ? "" : Numbers.exact(value.centimetres()),
                Distance::parse,
                value -> Distance.ofCentimetres(JsonValues.number(value)));
    }

    static ValueForm<List<String>> names() {
        return new ValueForm<>(
                "", List::of, names -> String.join(", ", names), text -> split(text, ","), JsonValues::texts);
    }

    static ValueForm<List<String>> ids() {
        return new ValueForm<>(
                "",
                List::of,
                ids -> String.join(", ", ids),
                text -> split(text.toLowerCase(Locale.ROOT), "[,;\\s]"),
                JsonValues::texts);
    }

    static ValueForm<List<OutsideResult>> outsideResults() {
        return ofText(
                "",
                List::of,
                results -> results.stream().map(OutsideResult::text).collect(Collectors.joining("\n")),
                text -> split(text, "\n").stream().map(OutsideResult::parse).toList());
    }

    private static <T> ValueForm<T> ofText(
            String unit, @Nullable Supplier<T> usual, Function<T, String> write, Function<String, T> read) {
        return new ValueForm<>(unit, usual, write, read, value -> read.apply(JsonValues.text(value)));
    }

    private static List<String> split(String text, String separator) {
        return Stream.of(text.split(separator, -1))
                .map(String::strip)
                .filter(each -> !each.isEmpty())
                .toList();
    }
}
