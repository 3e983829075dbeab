package dev.farfield.web.device.edit;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Radio;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Edits to radios and to the groups in which they transmit together. */
public final class Radios {
    private Radios() {}

    /** The new radio joins every group: left out of them it would silently count as transmitting alone. */
    public static Device add(Device device, Typed typed) {
        Radio radio = new Radio(typed.text("name"), typed.text("moduleFccId"), List.of());
        return rebuild(device, plus(device.radios(), radio), group -> plus(group, radio.name()));
    }

    public static Device change(Device device, Typed typed) {
        Radio old = named(device, typed);
        Radio radio =
                new Radio(typed.text("name", old.name()), typed.text("moduleFccId", old.moduleFccId()), old.modes());
        return rebuild(
                device, replaced(device.radios(), old, radio), group -> replaced(group, old.name(), radio.name()));
    }

    public static Device remove(Device device, Typed typed) {
        Radio radio = named(device, typed);
        return rebuild(device, minus(device.radios(), radio), group -> minus(group, radio.name()));
    }

    /** Unticking "all together" starts from one group of every radio, so that by itself it changes no result. */
    public static Device allTogether(Device device, Typed typed) {
        return device.withSimultaneous(typed.ticked("ticked", true) ? null : device.groups());
    }

    public static Device addGroup(Device device) {
        return device.withSimultaneous(
                plus(groups(device), device.radios().stream().map(Radio::name).toList()));
    }

    public static Device changeGroup(Device device, Typed typed) {
        List<List<String>> groups = new ArrayList<>(groups(device));
        int index = groupIndex(groups, typed);
        String radio = named(device, typed).name();
        List<String> others = minus(groups.get(index), radio);
        groups.set(index, typed.ticked("ticked", true) ? plus(others, radio) : others);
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

    static <T> List<T> plus(List<T> items, T added) {
        return Stream.concat(items.stream(), Stream.of(added)).toList();
    }

    static <T> List<T> minus(List<T> items, T removed) {
        return items.stream().filter(each -> !each.equals(removed)).toList();
    }

    static <T> List<T> replaced(List<T> items, T old, T replacement) {
        return items.stream().map(each -> each.equals(old) ? replacement : each).toList();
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
