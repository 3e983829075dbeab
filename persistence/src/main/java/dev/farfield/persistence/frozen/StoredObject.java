package dev.farfield.persistence.frozen;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An object of frozen JSON. A value that must be there and is not is an error, never a zero. */
record StoredObject(Map<?, ?> values) {
    /** Takes each name before its value, and leaves out those that are null. */
    static Map<String, Object> of(@Nullable Object... namesAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            Object value = namesAndValues[i + 1];
            if (value != null) {
                object.put(String.valueOf(namesAndValues[i]), value);
            }
        }
        return object;
    }

    Object get(String name) {
        Object value = values.get(name);
        if (value == null) {
            throw new IllegalStateException("The frozen content lacks \"" + name + "\"");
        }
        return value;
    }

    String text(String name) {
        return (String) get(name);
    }

    boolean flag(String name) {
        return (Boolean) get(name);
    }

    /** JSON has no NaN or infinity, so those are kept as text. */
    double number(String name) {
        return get(name) instanceof Number number ? number.doubleValue() : Double.parseDouble(text(name));
    }

    @Nullable
    Double numberOrNull(String name) {
        return values.containsKey(name) ? number(name) : null;
    }

    StoredObject object(String name) {
        return new StoredObject((Map<?, ?>) get(name));
    }

    <T> @Nullable T orNull(String name, Function<StoredObject, T> reader) {
        return values.containsKey(name) ? reader.apply(object(name)) : null;
    }

    <T> List<T> objects(String name, Function<StoredObject, T> reader) {
        return list(name).stream()
                .map(each -> reader.apply(new StoredObject((Map<?, ?>) each)))
                .toList();
    }

    List<String> texts(String name) {
        return texts(list(name));
    }

    /** Empty where it was not stored. */
    List<?> list(String name) {
        return values.containsKey(name) ? (List<?>) get(name) : List.of();
    }

    static List<String> texts(List<?> list) {
        return list.stream().map(String.class::cast).toList();
    }
}
