package dev.farfield.documents.devicefile;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the fields of JSON objects, leaving out those that have no value. */
public final class JsonOut {
    private static final JsonFactory JSON = new JsonFactory();

    private final JsonGenerator json;

    private JsonOut(JsonGenerator json) {
        this.json = json;
    }

    /** One object on one line. */
    public static String line(Consumer<JsonOut> fields) {
        StringWriter text = new StringWriter();
        write(text, false, fields);
        return text.toString();
    }

    /** Streams one object on one line, with no line end, and leaves the writer open. */
    public static void line(Writer target, Consumer<JsonOut> fields) {
        write(target, false, fields);
    }

    static String indented(Consumer<JsonOut> fields) {
        StringWriter text = new StringWriter();
        write(text, true, fields);
        return text.append('\n').toString();
    }

    private static void write(Writer target, boolean indent, Consumer<JsonOut> fields) {
        try (JsonGenerator json = JSON.createGenerator(target).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            if (indent) {
                Separators separators =
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
                json.setPrettyPrinter(
                        new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            }
            json.writeStartObject();
            fields.accept(new JsonOut(json));
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes text, a number, a boolean, or a list or map of these. Null, empty text and infinities count as no value. */
    public void put(String name, @Nullable Object value) {
        if (value != null && !"".equals(value) && !(value instanceof Double number && !Double.isFinite(number))) {
            run(() -> {
                json.writeFieldName(name);
                value(value);
            });
        }
    }

    /** Writes a nested object, unless the value is null. */
    public <T> void object(String name, @Nullable T value, BiConsumer<JsonOut, T> fields) {
        if (value != null) {
            run(() -> {
                json.writeObjectFieldStart(name);
                fields.accept(this, value);
                json.writeEndObject();
            });
        }
    }

    /** Writes a list of objects, even an empty one. */
    public <T> void objects(String name, List<T> items, BiConsumer<JsonOut, T> fields) {
        run(() -> {
            json.writeArrayFieldStart(name);
            for (T item : items) {
                json.writeStartObject();
                fields.accept(this, item);
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    private void value(Object value) throws IOException {
        switch (value) {
            case Boolean flag -> json.writeBoolean(flag);
            case Integer count -> json.writeNumber(count.intValue());
            case Double number -> json.writeNumber(number.doubleValue());
            case BigDecimal number -> json.writeNumber(number.toPlainString());
            case List<?> items -> {
                json.writeStartArray();
                for (Object item : items) {
                    value(item);
                }
                json.writeEndArray();
            }
            case Map<?, ?> fields -> {
                json.writeStartObject();
                fields.forEach((name, field) -> put(name.toString(), field));
                json.writeEndObject();
            }
            default -> json.writeString(value.toString());
        }
    }

    private static void run(Writing writing) {
        try {
            writing.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private interface Writing {
        void run() throws IOException;
    }
}
