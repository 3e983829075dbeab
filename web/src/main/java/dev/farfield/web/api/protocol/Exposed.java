package dev.farfield.web.api.protocol;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * What the API shows of a record: all of one that is declared in the API's packages, and of any other only what
 * exposed.txt lists. Replies, request bodies and the OpenAPI document all go by this.
 *
 * @param fields each accessor with its name in JSON, in order
 */
record Exposed(String schema, Map<Method, String> fields) {
    /** The words of each line: a record, then its fields. */
    static final List<List<String>> LISTED = wordsIn("exposed.txt");

    private static final Map<Class<?>, Exposed> KNOWN = new ConcurrentHashMap<>();

    static Exposed of(Class<?> record) {
        return KNOWN.computeIfAbsent(record, each -> find(each, LISTED));
    }

    static Exposed find(Class<?> record, List<List<String>> listed) {
        String name = record.getSimpleName();
        Map<Method, String> fields = new LinkedHashMap<>();
        if (record.isRecord() && record.getName().startsWith("dev.farfield.web.api.")) {
            Stream.of(record.getRecordComponents()).forEach(each -> fields.put(each.getAccessor(), each.getName()));
            return new Exposed(name.replaceFirst("Json$", ""), fields);
        }
        List<String> line = listed.stream()
                .filter(words -> inJava(words.getFirst()).equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(record.getName() + " is not listed in exposed.txt"));
        for (String field : line.subList(1, line.size())) {
            try {
                fields.put(record.getMethod(inJava(field)), inJson(field));
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException("exposed.txt lists a field that is gone", e);
            }
        }
        return new Exposed(inJson(line.getFirst()), fields);
    }

    static String inJava(String word) {
        return word.replaceFirst(".*=", "");
    }

    static String inJson(String word) {
        return word.replaceFirst("=.*", "");
    }

    /** The words of each line of one of this package's tables. */
    static List<List<String>> wordsIn(String resource) {
        try (InputStream file = Exposed.class.getResourceAsStream(resource)) {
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
