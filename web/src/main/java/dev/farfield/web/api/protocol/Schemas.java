package dev.farfield.web.api.protocol;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.module.RadioModule;
import dev.farfield.persistence.portfolio.ProjectRow;
import dev.farfield.persistence.project.Cell;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Describes, as JSON Schema, what {@link JsonReader} takes and {@link JsonWriter} gives for a type. */
final class Schemas {
    private static final Map<Class<?>, String> WRITTEN_BY_HAND = Map.of(
            Device.class,
            "DeviceFile",
            RadioModule.class,
            "Module",
            Result.class,
            "Result",
            StoredResult.class,
            "StoredResult");

    /** Types that {@link JsonWriter} gives in another shape than their own. */
    private static final Map<Class<?>, Class<?>> RESHAPED = Map.of(
            Antenna.class,
            AntennaJson.class,
            Cell.class,
            CellJson.class,
            ProjectRow.WorstCell.class,
            WorstCellJson.class);

    private static final Map<Class<?>, String> SCALARS = Map.of(
            String.class, "string",
            boolean.class, "boolean",
            Boolean.class, "boolean",
            int.class, "integer",
            Integer.class, "integer",
            long.class, "integer",
            Long.class, "integer",
            double.class, "number",
            Double.class, "number",
            JsonText.class, "object");

    private final ObjectNode named;
    private final Map<String, Class<?>> owners = new HashMap<>();

    /** Adds each record it meets to the document's named schemas. */
    Schemas(ObjectNode named) {
        this.named = named;
    }

    ObjectNode of(Type type) {
        ObjectNode schema = named.objectNode();
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            ObjectNode item = of(arguments[arguments.length - 1]);
            Class<?> container = (Class<?>) generic.getRawType();
            if (container.isRecord()) {
                return components(container, item);
            }
            return container == Map.class
                    ? schema.put("type", "object").set("additionalProperties", item)
                    : schema.put("type", "array").set("items", item);
        }
        Class<?> plain = RESHAPED.getOrDefault(type, (Class<?>) type);
        if (SCALARS.containsKey(plain)) {
            return schema.put("type", SCALARS.get(plain));
        } else if (plain == Instant.class || plain == LocalDate.class) {
            return schema.put("type", "string").put("format", plain == Instant.class ? "date-time" : "date");
        } else if (plain.isEnum()) {
            JsonReader.ids(plain).forEach(schema.put("type", "string").putArray("enum")::add);
            return schema;
        }
        String name = WRITTEN_BY_HAND.containsKey(plain)
                ? WRITTEN_BY_HAND.get(plain)
                : Exposed.of(plain).schema();
        if (!owners.computeIfAbsent(name, any -> plain).equals(plain)) {
            throw new IllegalStateException("Two records in the API are named " + name);
        }
        if (!named.has(name)) {
            named.set(name, components(plain, null));
        }
        return schema.put("$ref", "#/components/schemas/" + name);
    }

    /** The row is the schema of a generic record's type argument; such a record holds a list of them. */
    private ObjectNode components(Class<?> record, @Nullable ObjectNode row) {
        ObjectNode schema = named.objectNode().put("type", "object");
        ObjectNode properties = schema.putObject("properties");
        Exposed.of(record).fields().forEach((field, name) -> {
            if (row != null && field.getReturnType() == List.class) {
                properties.putObject(name).put("type", "array").set("items", row);
            } else {
                properties.set(name, of(field.getGenericReturnType()));
            }
            if (JsonReader.required(field)) {
                schema.withArrayProperty("required").add(name);
            }
        });
        return schema;
    }
}
