package dev.farfield.web.device.edit;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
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

    /** Adds a typed row: at the end, or ahead of the mode that "before" names. */
    public static Device add(Device device, Typed typed) {
        Radio radio = Radios.named(device, typed);
        List<Mode> modes = new ArrayList<>(radio.modes());
        int place = find(radio, typed.text("before")).map(modes::indexOf).orElse(modes.size());
        Typed cells = typed.text("antennas").isEmpty() ? typed.without("antennas") : typed;
        modes.add(place, ModeCells.create(cells, modes.subList(0, place), device));
        return withModes(device, radio, modes);
    }

    public static String nameOfNew(Typed typed) {
        return typed.text(typed.text("name").isEmpty() ? "band" : "name");
    }

    public static Device change(Device device, Typed typed) {
        return update(
                device,
                typed,
                mode -> NamedBands.withOfferedDuty(ModeCells.change(mode, typed, device), typed.text("slots")));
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
        return withModes(device, radio, Lists.minus(radio.modes(), named(device, typed)));
    }

    public static Device move(Device device, Typed typed) {
        Mode mode = named(device, typed);
        Device without = remove(device, typed);
        Radio target = Radios.named(without, typed.text("toRadio"));
        return withModes(without, target, Lists.plus(target.modes(), mode));
    }

    /** Puts a mode into a market or leaves it out. The field "market" holds the market's id, not an edition's. */
    public static Device useIn(Device device, Typed typed) {
        String market = typed.text("market");
        return update(device, typed, mode -> {
            List<String> others = Lists.minus(mode.notIn(), market);
            return mode.with(ModeField.NOT_IN, typed.ticked("ticked", true) ? others : Lists.plus(others, market));
        });
    }

    static Mode named(Device device, Typed typed) {
        return find(Radios.named(device, typed), typed.text("mode"))
                .orElseThrow(() -> new InvalidInputException("", "there is no mode \"" + typed.text("mode") + "\""));
    }

    static Device withModes(Device device, Radio radio, List<Mode> modes) {
        return device.withRadios(Lists.replaced(device.radios(), radio, radio.withModes(modes)));
    }

    private static Optional<Mode> find(Radio radio, String name) {
        return radio.modes().stream().filter(each -> each.name().equals(name)).findFirst();
    }

    static Device update(Device device, Typed typed, UnaryOperator<Mode> change) {
        Radio radio = Radios.named(device, typed);
        Mode mode = named(device, typed);
        return withModes(device, radio, Lists.replaced(radio.modes(), mode, change.apply(mode)));
    }
}
