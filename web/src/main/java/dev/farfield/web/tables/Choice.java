package dev.farfield.web.tables;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An input that shows what was read from the file, and passes on only what the user changes. */
public final class Choice<T> {
    private final T shown;
    private final Consumer<T> changed;

    Choice(T shown, Consumer<T> changed) {
        this.shown = shown;
        this.changed = changed;
    }

    public T getValue() {
        return shown;
    }

    public void setValue(@Nullable T value) {
        if (value != null && !value.equals(shown)) {
            changed.accept(value);
        }
    }
}
