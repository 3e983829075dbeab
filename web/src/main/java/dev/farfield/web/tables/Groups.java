package dev.farfield.web.tables;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Radio;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The grid of checkboxes that says which radios transmit together: a row for each group, and an empty one for the next. */
public final class Groups {
    private static final int MOST_RADIOS = 24;
    private static final int MOST_GROUPS = 100;

    public record GroupRow(int number, boolean spare, List<Choice<Boolean>> ticks) {}

    private List<String> radios = List.of();
    private List<Set<String>> groups = new ArrayList<>();
    private boolean ticked;

    /** The device with the ticked groups. Ticks made for other radios say nothing about these, so the file's groups then stand. */
    Device apply(Device device) {
        List<String> own = device.radios().stream().map(Radio::name).toList();
        ticked &= own.equals(radios);
        radios = own;
        if (!ticked) {
            groups = Objects.requireNonNullElse(device.simultaneous(), device.groups()).stream()
                    .<Set<String>>map(HashSet::new)
                    .collect(Collectors.toCollection(ArrayList::new));
        }
        groups.removeIf(Set::isEmpty);
        List<List<String>> chosen = groups.stream()
                .map(group -> radios.stream().filter(group::contains).toList())
                .toList();
        groups.add(new HashSet<>());
        return ticked ? device.withSimultaneous(chosen.equals(List.of(radios)) ? null : chosen) : device;
    }

    /** Not where there is nothing to choose, or too much to show. */
    boolean isShown() {
        return radios.size() > 1 && radios.size() <= MOST_RADIOS && groups.size() <= MOST_GROUPS;
    }

    public List<String> getRadios() {
        return radios;
    }

    public List<GroupRow> getRows() {
        return IntStream.range(0, groups.size())
                .mapToObj(i -> new GroupRow(
                        i + 1,
                        i == groups.size() - 1,
                        radios.stream().map(radio -> tick(groups.get(i), radio)).toList()))
                .toList();
    }

    private Choice<Boolean> tick(Set<String> group, String radio) {
        return new Choice<>(group.contains(radio), on -> ticked |= on ? group.add(radio) : group.remove(radio));
    }
}
