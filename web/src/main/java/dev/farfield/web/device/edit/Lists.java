package dev.farfield.web.device.edit;

import java.util.List;
import java.util.stream.Stream;

/** Changed copies of lists. */
final class Lists {
    private Lists() {}

    static <T> List<T> plus(List<T> items, T added) {
        return Stream.concat(items.stream(), Stream.of(added)).toList();
    }

    static <T> List<T> minus(List<T> items, T removed) {
        return items.stream().filter(each -> !each.equals(removed)).toList();
    }

    static <T> List<T> replaced(List<T> items, T old, T replacement) {
        return items.stream().map(each -> each.equals(old) ? replacement : each).toList();
    }
}
