package dev.farfield.web.api.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.farfield.core.quantity.Distance;
import dev.farfield.persistence.project.Project;
import dev.farfield.web.Grown;
import dev.farfield.web.api.Api;
import java.io.IOException;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExposedTest {
    record Reply(List<Object> items) {}

    @Test
    void anUnlistedComponentIsNotGivenTakenOrDescribed() {
        assertThat(JsonWriter.write(new Reply(List.of(new Grown.Prompt("a", "secret", "b")))))
                .hasToString("{\"items\":[{\"code\":\"a\",\"message\":\"b\"}]}");

        assertThat(readPrompt("{\"code\":\"a\",\"message\":\"b\"}")).isEqualTo(new Grown.Prompt("a", "", "b"));
        assertThatThrownBy(() -> readPrompt("{\"internalNote\":\"x\"}"))
                .hasMessage("internalNote: unknown field; the known ones are code, message");

        var schemas = new ObjectMapper().createObjectNode();
        new Schemas(schemas).of(Grown.Prompt.class);
        assertThat(schemas.at("/Prompt/properties").fieldNames()).toIterable().containsExactly("code", "message");
    }

    @Test
    void aRecordKeepsItsReleasedNameAndMayGiveADerivedValue() {
        Exposed project = Exposed.of(Project.class);
        assertThat(project.schema()).isEqualTo("ProjectMatrix");
        assertThat(project.fields().values()).contains("status").doesNotContain("version");
    }

    @Test
    void aFieldKeepsItsReleasedName() throws NoSuchMethodException {
        assertThat(Exposed.find(Grown.Subject.class, List.of(List.of("Subject", "name=title")))
                        .fields())
                .isEqualTo(Map.of(Grown.Subject.class.getMethod("title"), "name"));
    }

    @Test
    void anUnlistedTypeIsRefused() {
        assertThatThrownBy(() -> JsonWriter.write(new Reply(List.of(Distance.ofCentimetres(1)))))
                .hasMessageContaining("Distance is not listed in exposed.txt");
        assertThatThrownBy(() -> JsonWriter.write(new Reply(List.of(new Exception("secret")))))
                .hasMessageContaining("No JSON form for class java.lang.Exception");
    }

    @Test
    void aRenamedComponentIsNotDroppedInSilence() {
        assertThatThrownBy(() -> Exposed.of(Grown.Subject.class))
                .hasMessageContaining("exposed.txt")
                .hasStackTraceContaining("Subject.name()");
    }

    /** Describing the routes fails for a record that is not listed, and for a listed field that is gone. */
    @Test
    void theListHoldsExactlyTheRecordsThatRoutesUse() throws IOException {
        JsonNode schemas = new ObjectMapper().readTree(OpenApi.of(Api.ROUTES)).at("/components/schemas");
        assertThat(Exposed.LISTED.stream().map(line -> Exposed.inJson(line.getFirst())))
                .doesNotHaveDuplicates()
                .filteredOn(name -> !schemas.has(name))
                .as("unused lines, but for the generic record that is described in place")
                .containsExactly("Page");
    }

    @Test
    void noRequestBodyNeedsAComponentThatCannotBeSent() {
        List<Class<?>> bodies = Api.ROUTES.stream()
                .flatMap(routes -> Stream.of(routes.getDeclaredMethods()))
                .filter(method -> method.isAnnotationPresent(Operation.class))
                .flatMap(route -> Stream.of(route.getParameters()))
                .<Class<?>>map(Parameter::getType)
                .filter(type -> Exposed.LISTED.stream()
                        .anyMatch(line -> Exposed.inJava(line.getFirst()).equals(type.getSimpleName())))
                .toList();
        assertThat(bodies)
                .isNotEmpty()
                .allSatisfy(body -> assertThat(Exposed.of(body).fields().keySet())
                        .containsAll(Stream.of(body.getRecordComponents())
                                .map(RecordComponent::getAccessor)
                                .filter(JsonReader::required)
                                .toList()));
    }

    private static Object readPrompt(String json) {
        return JsonReader.read(json.getBytes(StandardCharsets.UTF_8), Grown.Prompt.class);
    }
}
