package dev.farfield.web.device.edit;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.Radio;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Edits to radios and to the groups in which they transmit together. */
public final class Radios {
    private Radios() {}

    public static Device add(Device device, Typed typed) {
        return device.plusRadio(Radio.of(typed.text("name"), List.of()));
    }

    /** A distance is set in each of the radio's modes. */
    public static Device change(Device device, Typed typed) {
        Radio old = named(device, typed);
        List<Mode> modes = typed.read(
                "distance",
                old.modes(),
                text -> old.modes().stream()
                        .map(mode -> ModeCells.change(mode, new Typed(Map.of("distance", text)), device))
                        .toList());
        Radio radio = new Radio(typed.text("name", old.name()), typed.text("moduleFccId", old.moduleFccId()), modes);
        return rebuild(
                device,
                Lists.replaced(device.radios(), old, radio),
                group -> Lists.replaced(group, old.name(), radio.name()));
    }

    /** The distance of its own that every one of these modes has; empty where they have none, or differ. */
    public static String distance(List<Mode> modes) {
        List<String> distances =
                modes.stream().map(ModeField.DISTANCE::text).distinct().toList();
        return distances.size() == 1 ? distances.getFirst() : "";
    }

    public static Device remove(Device device, Typed typed) {
        Radio radio = named(device, typed);
        return rebuild(device, Lists.minus(device.radios(), radio), group -> Lists.minus(group, radio.name()));
    }

    /** Unticking "all together" starts from one group of every radio, so that by itself it changes no result. */
    public static Device allTogether(Device device, Typed typed) {
        return device.withSimultaneous(typed.ticked("ticked", true) ? null : device.groups());
    }

    public static Device addGroup(Device device) {
        return device.withSimultaneous(Lists.plus(
                groups(device), device.radios().stream().map(Radio::name).toList()));
    }

    public static Device changeGroup(Device device, Typed typed) {
        List<List<String>> groups = new ArrayList<>(groups(device));
        int index = groupIndex(groups, typed);
        String radio = named(device, typed).name();
        List<String> others = Lists.minus(groups.get(index), radio);
        groups.set(index, typed.ticked("ticked", true) ? Lists.plus(others, radio) : others);
        return device.withSimultaneous(groups);
    }

    public static Device removeGroup(Device device, Typed typed) {
        List<List<String>> groups = new ArrayList<>(groups(device));
        groups.remove(groupIndex(groups, typed));
        return device.withSimultaneous(groups);
    }

    static Radio named(Device device, Typed typed) {
        return named(device, typed.text("radio"));
    }

    static Radio named(Device device, String name) {
        return device.radio(name)
                .orElseThrow(() -> new InvalidInputException("", "there is no radio \"" + name + "\""));
    }

    private static List<List<String>> groups(Device device) {
        List<List<String>> stated = device.simultaneous();
        return stated == null ? device.groups() : stated;
    }

    private static int groupIndex(List<List<String>> groups, Typed typed) {
        long index = typed.whole("group");
        if (index >= groups.size()) {
            throw new InvalidInputException("", "there is no such group");
        }
        return (int) index;
    }

    private static Device rebuild(Device device, List<Radio> radios, UnaryOperator<List<String>> eachGroup) {
        List<List<String>> stated = device.simultaneous();
        List<List<String>> groups = stated == null
                ? null
                : stated.stream()
                        .map(eachGroup)
                        .filter(group -> !group.isEmpty())
                        .toList();
        return new Device(device.identity(), device.exposure(), device.ruleSets(), device.antennas(), radios, groups);
    }
}
