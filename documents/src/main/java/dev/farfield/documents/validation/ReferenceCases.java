package dev.farfield.documents.validation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Result;
import dev.farfield.documents.devicefile.DeviceFile;
import dev.farfield.documents.devicefile.ResultJson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The device files that ship with Farfield, each with the values it should give. */
final class ReferenceCases {

    private static final ObjectMapper JSON = new ObjectMapper();

    private ReferenceCases() {}

    static List<String> names() {
        return resource("cases.txt").lines().toList();
    }

    static CaseOutcome run(String name, Evaluator evaluator) {
        try {
            JsonNode expected = JSON.readTree(resource("cases/" + name + ".expected.json"));
            Result result = evaluator.evaluate(DeviceFile.read(resource("cases/" + name + ".json")));
            List<ValueCheck> checks = ExpectedValues.compare(expected, JSON.readTree(ResultJson.write(result)));
            return new CaseOutcome(name, expected.path("source").asText(), checks);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String resource(String path) {
        try (InputStream in = Objects.requireNonNull(ReferenceCases.class.getResourceAsStream(path), path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
