package dev.farfield.web.api.protocol;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * What the API shows of a record: all of one that is declared in the API's packages, and of any other only what
 * exposed.txt lists. Replies, request bodies and the OpenAPI document all go by this.
 */
record Exposed(String schema, List<Method> fields) {
    /** The words of each line: the record, its schema's name if that differs, and its fields. */
    static final List<List<String>> LISTED = listed();

    private static final Map<Class<?>, Exposed> KNOWN = new ConcurrentHashMap<>();

    static Exposed of(Class<?> record) {
        return KNOWN.computeIfAbsent(record, Exposed::find);
    }

    private static Exposed find(Class<?> record) {
        String name = record.getSimpleName();
        if (record.getName().startsWith("dev.farfield.web.api.") && record.isRecord()) {
            return new Exposed(
                    name.replaceFirst("Json$", ""),
                    Stream.of(record.getRecordComponents())
                            .map(RecordComponent::getAccessor)
                            .toList());
        }
        List<String> line = LISTED.stream()
                .filter(words -> words.getFirst().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(record.getName() + " is not listed in exposed.txt"));
        boolean renamed = line.get(1).equals("as");
        return new Exposed(
                renamed ? line.get(2) : name,
                line.stream()
                        .skip(renamed ? 3 : 1)
                        .map(field -> accessor(record, field))
                        .toList());
    }

    private static Method accessor(Class<?> record, String field) {
        try {
            return record.getMethod(field);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("exposed.txt lists a field that is gone", e);
        }
    }

    private static List<List<String>> listed() {
        try (InputStream file = Exposed.class.getResourceAsStream("exposed.txt")) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> List.of(line.split("[: ]+")))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
