package dev.farfield.documents.devicefile;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.farfield.core.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses JSON into maps, lists, strings, doubles and booleans. It spares the command line the start-up time of data binding. */
final class JsonTree {
    /** Stands for JSON's null. */
    static final Object NULL = new Object();

    private static final int DEPTH = 20;
    private static final int TOKENS = 4_000_000;
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxTokenCount(TOKENS)
                    .maxNameLength(1_000)
                    .build())
            .build();

    private JsonTree() {}

    static Object parse(String text) {
        try (JsonParser parser = JSON.createParser(text)) {
            if (parser.nextToken() == null) {
                throw new InvalidInputException("", "the file is empty");
            }
            Object root = value(parser, 1);
            if (parser.nextToken() != null) {
                throw new InvalidInputException(
                        place(parser.currentTokenLocation()),
                        "more follows the end of the device: a file holds one device");
            }
            return root;
        } catch (StreamConstraintsException e) {
            throw new InvalidInputException(
                    "", "the JSON is over a limit: " + e.getOriginalMessage().replaceAll(", from `.*`", ""));
        } catch (JsonEOFException e) {
            throw new InvalidInputException(
                    place(e.getLocation()), "not valid JSON: the file ends before the device does");
        } catch (JsonProcessingException e) {
            // The rest of the parser's message is advice to programmers.
            String cause = e.getOriginalMessage()
                    .replaceAll("(?s)(: enable `| \\(not recognized| \\(for \\w+ starting| \\(start marker).*", "");
            throw new InvalidInputException(place(e.getLocation()), "not valid JSON: " + cause);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Object value(JsonParser parser, int depth) throws IOException {
        if (depth > DEPTH) {
            throw new InvalidInputException(
                    place(parser.currentTokenLocation()),
                    "the JSON is nested deeper than the limit of " + DEPTH + " levels");
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(parser, depth);
            case START_ARRAY -> {
                List<Object> items = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(value(parser, depth + 1));
                }
                yield List.copyOf(items);
            }
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Double.valueOf(parser.getText());
            case VALUE_STRING -> Normalizer.normalize(parser.getText(), Normalizer.Form.NFC);
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> NULL;
        };
    }

    private static Map<String, Object> object(JsonParser parser, int depth) throws IOException {
        Map<String, Object> fields = new LinkedHashMap<>(4);
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            if (fields.containsKey(name)) {
                String path = parser.getParsingContext()
                        .pathAsPointer()
                        .toString()
                        .replaceAll("/(\\d+)", "[$1]")
                        .replace('/', '.')
                        .substring(1);
                throw new InvalidInputException(
                        path, "duplicate field, again at " + place(parser.currentTokenLocation()));
            }
            parser.nextToken();
            fields.put(name, value(parser, depth + 1));
        }
        return fields;
    }

    private static String place(@Nullable JsonLocation location) {
        return location == null ? "" : "line " + location.getLineNr() + ", column " + location.getColumnNr();
    }
}
