package dev.farfield.web.device.edit;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.device.Radio;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Edits to modes. The fields "radio" and "mode" say which. */
public final class Modes {
    private Modes() {}

    public static Optional<Mode> find(Device device, String radio, String mode) {
        return device.radio(radio).flatMap(found -> find(found, mode));
    }

    public static Device add(Device device, Typed typed) {
        Radio radio = Radios.named(device, typed);
        return withModes(device, radio, Radios.plus(radio.modes(), ModeCells.create(typed, device)));
    }

    public static Device change(Device device, Typed typed) {
        return update(device, typed, mode -> ModeCells.change(mode, typed, device));
    }

    public static Device duplicate(Device device, Typed typed) {
        Radio radio = Radios.named(device, typed);
        Mode mode = named(device, typed);
        int number = 2;
        String stem = mode.name().replaceFirst(" \\(\\d+\\)$", "");
        while (find(radio, stem + " (" + number + ")").isPresent()) {
            number++;
        }
        // An outside result was measured for the original; carried over, it would pass the copy at any power.
        Mode copy = mode.withName(stem + " (" + number + ")").withEvaluations(List.of());
        List<Mode> modes = new ArrayList<>(radio.modes());
        modes.add(modes.indexOf(mode) + 1, copy);
        return withModes(device, radio, modes);
    }

    public static Device remove(Device device, Typed typed) {
        Radio radio = Radios.named(device, typed);
        return withModes(device, radio, Radios.minus(radio.modes(), named(device, typed)));
    }

    public static Device move(Device device, Typed typed) {
        Mode mode = named(device, typed);
        Device without = remove(device, typed);
        Radio target = Radios.named(without, typed.text("toRadio"));
        return withModes(without, target, Radios.plus(target.modes(), mode));
    }

    public static Device addOutsideResult(Device device, Typed typed) {
        OutsideResult result = new OutsideResult(
                typed.text("ruleSet"),
                typed.number("value"),
                typed.number("limit"),
                typed.text("unit"),
                typed.text("reference"));
        return update(device, typed, mode -> mode.withEvaluations(Radios.plus(mode.evaluations(), result)));
    }

    public static Device removeOutsideResult(Device device, Typed typed) {
        return update(device, typed, mode -> {
            List<OutsideResult> results = new ArrayList<>(mode.evaluations());
            long index = typed.whole("position");
            if (index < results.size()) {
                results.remove((int) index);
            }
            return mode.withEvaluations(results);
        });
    }

    static Mode named(Device device, Typed typed) {
        return find(Radios.named(device, typed), typed.text("mode"))
                .orElseThrow(() -> new InvalidInputException("", "there is no mode \"" + typed.text("mode") + "\""));
    }

    static Device withModes(Device device, Radio radio, List<Mode> modes) {
        return device.withRadios(Radios.replaced(device.radios(), radio, radio.withModes(modes)));
    }

    private static Optional<Mode> find(Radio radio, String name) {
        return radio.modes().stream().filter(each -> each.name().equals(name)).findFirst();
    }

    private static Device update(Device device, Typed typed, UnaryOperator<Mode> change) {
        Radio radio = Radios.named(device, typed);
        Mode mode = named(device, typed);
        return withModes(device, radio, Radios.replaced(radio.modes(), mode, change.apply(mode)));
    }
}
