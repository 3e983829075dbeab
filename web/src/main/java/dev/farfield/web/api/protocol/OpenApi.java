package dev.farfield.web.api.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farfield.web.http.Download;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** Builds the OpenAPI document from the route classes, on top of the parts in openapi-base.json. */
public final class OpenApi {
    private final ObjectNode document;
    private final JsonNode parameterHelp;
    private final Schemas schemas;

    private OpenApi() {
        try (InputStream base = OpenApi.class.getResourceAsStream("openapi-base.json")) {
            document = (ObjectNode) new ObjectMapper().readTree(base);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        parameterHelp = document.remove("x-parameter-help");
        schemas = new Schemas(document.withObject("/components/schemas"));
    }

    public static String of(List<Class<?>> routeClasses) {
        OpenApi api = new OpenApi();
        for (Class<?> routes : routeClasses) {
            Stream.of(routes.getDeclaredMethods())
                    .filter(method -> method.isAnnotationPresent(Operation.class))
                    .sorted(Comparator.comparing(OpenApi::path).thenComparing(OpenApi::verb))
                    .forEach(api::add);
        }
        InputLimits.stateIn(api.document);
        return api.document.toPrettyString();
    }

    private static String path(Method route) {
        return "/" + route.getAnnotation(Path.class).value();
    }

    private static String verb(Method route) {
        return Stream.of(route.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .map(verb -> verb.value().toLowerCase(Locale.ROOT))
                .findFirst()
                .orElseThrow();
    }

    private void add(Method route) {
        Operation described = route.getAnnotation(Operation.class);
        String subject = route.getDeclaringClass().getSimpleName().replace("Routes", "");
        // Not replaced: the base document gives two routes their own security.
        ObjectNode operation = document.withObjectProperty("paths")
                .withObjectProperty(path(route))
                .withObjectProperty(verb(route))
                .put("operationId", subject + "_" + route.getName())
                .put("summary", described.summary())
                .put("x-role", described.role().id());
        operation.putArray("tags").add(subject);
        RouteParameter.of(route).forEach(parameter -> addParameter(operation, parameter));
        Stream.of(route.getParameters())
                .filter(parameter -> parameter.getAnnotations().length == 0)
                .forEach(body -> content(operation.putObject("requestBody"), body.getParameterizedType()));
        addReply(operation.putObject("responses"), route.getGenericReturnType());
    }

    private void addParameter(ObjectNode operation, RouteParameter taken) {
        ObjectNode parameter = operation.withArrayProperty("parameters").addObject();
        parameter.put("name", taken.name()).put("in", taken.in());
        if (!taken.in().equals("query")) {
            parameter.put("required", true);
        }
        if (parameterHelp.has(taken.name())) {
            parameter.set("description", parameterHelp.get(taken.name()));
        }
        parameter.set("schema", schemas.of(taken.type()));
    }

    private void addReply(ObjectNode responses, Type returned) {
        boolean created = wraps(returned, Created.class);
        boolean empty = returned.equals(void.class);
        ObjectNode reply = responses.putObject(created ? "201" : empty ? "204" : "200");
        reply.put("description", created ? "Created" : "Done");
        Type body = returned;
        if (created) {
            body = unwrap(body, reply, "Location");
        }
        if (wraps(body, Versioned.class)) {
            body = unwrap(body, reply, "ETag");
        }
        if (!empty) {
            content(reply, body);
        }
        responses.putObject("default").put("$ref", "#/components/responses/Problem");
    }

    private static boolean wraps(Type type, Class<?> wrapper) {
        return type instanceof ParameterizedType generic && generic.getRawType().equals(wrapper);
    }

    private static Type unwrap(Type wrapper, ObjectNode reply, String header) {
        reply.withObject("/headers/" + header + "/schema").put("type", "string");
        return ((ParameterizedType) wrapper).getActualTypeArguments()[0];
    }

    private void content(ObjectNode message, Type body) {
        ObjectNode content = message.putObject("content");
        if (body.equals(Upload.class) || body.equals(InputStream.class) || body.equals(Download.class)) {
            content.putObject("*/*").putObject("schema").put("type", "string").put("format", "binary");
        } else {
            content.putObject(MediaType.APPLICATION_JSON).set("schema", schemas.of(body));
        }
    }
}
