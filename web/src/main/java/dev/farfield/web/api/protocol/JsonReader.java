package dev.farfield.web.api.protocol;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.farfield.core.InvalidInputException;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds a record from JSON as strictly as a device file is read: no unknown or repeated field and no conversion
 * between types, each refusal naming its place. Text and lists that are left out are empty. Jackson only parses: its
 * binding would call a misspelt field missing, and take "NaN" for a number.
 */
final class JsonReader {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private JsonReader() {}

    static Object read(byte[] body, Class<?> type) {
        try {
            JsonNode json = MAPPER.readTree(body);
            return value(json.isMissingNode() ? MAPPER.createObjectNode() : json, type);
        } catch (IOException e) {
            JsonLocation at = e instanceof JsonProcessingException syntax ? syntax.getLocation() : null;
            String place = at == null ? "" : " (line " + at.getLineNr() + ", column " + at.getColumnNr() + ")";
            throw new InvalidInputException("", "The body is not valid JSON, or it repeats a field" + place + ".");
        }
    }

    private static boolean nullable(Method field) {
        return field.getAnnotatedReturnType().isAnnotationPresent(Nullable.class);
    }

    static boolean required(Method field) {
        return !nullable(field) && field.getReturnType() != String.class && field.getReturnType() != List.class;
    }

    private static Object value(JsonNode json, Type type) {
        if (type instanceof ParameterizedType list) {
            expect(json.isArray(), "a list");
            return IntStream.range(0, json.size())
                    .mapToObj(i -> item(json.get(i), list.getActualTypeArguments()[0], i))
                    .toList();
        }
        Class<?> target = (Class<?>) type;
        if (target.isRecord()) {
            return record(json, target);
        } else if (target == boolean.class || target == Boolean.class) {
            expect(json.isBoolean(), "true or false");
            return json.booleanValue();
        } else if (target == long.class || target == Long.class) {
            expect(json.isIntegralNumber() && json.canConvertToLong(), "a whole number");
            return json.longValue();
        } else if (target == double.class || target == Double.class) {
            expect(json.isNumber(), "a number");
            return json.doubleValue();
        }
        expect(json.isTextual(), "text in quotes");
        return parse(json.textValue(), target);
    }

    private static Object item(JsonNode json, Type type, int index) {
        return InvalidInputException.at("[" + index + "]", () -> value(json, type));
    }

    private static Object parse(String text, Class<?> target) {
        if (target.isEnum()) {
            List<String> ids = ids(target);
            expect(ids.contains(text), "one of " + String.join(", ", ids));
            return target.getEnumConstants()[ids.indexOf(text)];
        }
        try {
            return target == LocalDate.class ? LocalDate.parse(text) : text;
        } catch (DateTimeException e) {
            throw new InvalidInputException("", "must be a date such as 2027-03-31");
        }
    }

    static List<String> ids(Class<?> enumeration) {
        return Stream.of(enumeration.getEnumConstants())
                .map(constant -> JsonWriter.id((Enum<?>) constant))
                .toList();
    }

    private static Object record(JsonNode json, Class<?> type) {
        expect(json.isObject(), "a JSON object");
        List<RecordComponent> components = List.of(type.getRecordComponents());
        Map<Method, String> names = Exposed.of(type).fields();
        json.fieldNames().forEachRemaining(name -> {
            if (!names.containsValue(name)) {
                throw new InvalidInputException(
                        name, "unknown field; the known ones are " + String.join(", ", names.values()));
            }
        });
        List<@Nullable Object> values = new ArrayList<>();
        components.forEach(component -> values.add(field(json, component.getAccessor(), names)));
        try {
            Class<?>[] types = components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new);
            return type.getDeclaredConstructor(types).newInstance(values.toArray());
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof RuntimeException refusal ? refusal : new IllegalStateException(e);
        }
    }

    private static @Nullable Object field(JsonNode object, Method component, Map<Method, String> names) {
        String name = names.getOrDefault(component, component.getName());
        JsonNode json = names.containsKey(component) ? object.path(name) : MAPPER.missingNode();
        if (json.isMissingNode() || json.isNull()) {
            if (required(component)) {
                throw new InvalidInputException(name, "is missing");
            }
            return nullable(component) ? null : component.getReturnType() == String.class ? "" : List.of();
        }
        try {
            return value(json, component.getGenericReturnType());
        } catch (InvalidInputException e) {
            throw e.field().startsWith("[") ? new InvalidInputException(name + e.field(), e.reason()) : e.under(name);
        }
    }

    private static void expect(boolean met, String what) {
        if (!met) {
            throw new InvalidInputException("", "must be " + what);
        }
    }
}
