package dev.farfield.web.api.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.module.RadioModule;
import dev.farfield.documents.devicefile.DeviceFile;
import dev.farfield.documents.devicefile.ModuleFile;
import dev.farfield.documents.devicefile.ResultJson;
import dev.farfield.persistence.portfolio.ProjectRow;
import dev.farfield.persistence.project.Cell;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;

/** Writes records as JSON: their {@link Exposed} fields, leaving out those that have no value. */
final class JsonWriter {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private JsonWriter() {}

    /** Returns a constant's name in the API: "needs-testing" for NEEDS_TESTING. */
    static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static JsonNode write(Object value) {
        return switch (value) {
            case JsonText text -> raw(text.json());
            case Device device -> raw(DeviceFile.write(device));
            case RadioModule module -> raw(ModuleFile.write(module));
            case Result result -> raw(ResultJson.write(result));
            case Antenna antenna -> write(AntennaJson.of(antenna));
            case Cell cell -> write(CellJson.of(cell));
            case ProjectRow.WorstCell cell -> write(WorstCellJson.of(cell));
            case StoredResult stored -> stored(stored);
            case Record record -> fields(record);
            case Enum<?> constant -> NODES.textNode(id(constant));
            case Boolean flag -> NODES.booleanNode(flag);
            case Double number -> NODES.numberNode(number);
            case Number whole -> NODES.numberNode(whole.longValue());
            case String text -> NODES.textNode(text);
            case Instant at -> NODES.textNode(at.toString());
            case LocalDate date -> NODES.textNode(date.toString());
            case Collection<?> items ->
                NODES.arrayNode().addAll(items.stream().map(JsonWriter::write).toList());
            case Map<?, ?> map -> {
                ObjectNode object = NODES.objectNode();
                map.forEach((key, item) -> object.set(String.valueOf(key), write(item)));
                yield object;
            }
            default -> throw new IllegalArgumentException("No JSON form for " + value.getClass());
        };
    }

    // The result is already text, and may be megabytes, so the standing goes in before its closing brace.
    private static JsonNode stored(StoredResult stored) {
        String result = ResultJson.write(stored.result());
        JsonNode standing = fields(stored.standing()).set("markets", write(stored.today()));
        return raw(result.substring(0, result.lastIndexOf('}')) + ",\"standing\":" + standing + "}");
    }

    private static JsonNode raw(String json) {
        return NODES.rawValueNode(new RawValue(json.strip()));
    }

    private static ObjectNode fields(Record record) {
        ObjectNode object = NODES.objectNode();
        Exposed.of(record.getClass()).fields().forEach((field, name) -> {
            try {
                Object value = field.invoke(record);
                if (value != null && !(value instanceof Double number && !Double.isFinite(number))) {
                    object.set(name, write(value));
                }
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        });
        return object;
    }
}
