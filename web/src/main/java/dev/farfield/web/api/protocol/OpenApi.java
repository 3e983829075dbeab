package dev.farfield.web.api.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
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
        for (Parameter parameter : route.getParameters()) {
            if (parameter.isAnnotationPresent(BeanParam.class)) {
                Stream.of(parameter.getType().getDeclaredFields())
                        .forEach(field -> addParameter(operation, field, field.getGenericType()));
            } else if (parameter.getAnnotations().length == 0) {
                content(operation.putObject("requestBody"), parameter.getParameterizedType());
            } else {
                addParameter(operation, parameter, parameter.getParameterizedType());
            }
        }
        addReply(operation.putObject("responses"), route.getGenericReturnType());
    }

    private void addParameter(ObjectNode operation, AnnotatedElement source, Type type) {
        ObjectNode parameter = operation.objectNode();
        PathParam path = source.getAnnotation(PathParam.class);
        HeaderParam header = source.getAnnotation(HeaderParam.class);
        QueryParam query = source.getAnnotation(QueryParam.class);
        if (path != null) {
            parameter.put("name", path.value()).put("in", "path").put("required", true);
        } else if (header != null) {
            parameter.put("name", header.value()).put("in", "header").put("required", true);
        } else if (query != null) {
            parameter.put("name", query.value()).put("in", "query");
        } else {
            return;
        }
        JsonNode help = parameterHelp.get(parameter.path("name").asText());
        if (help != null) {
            parameter.set("description", help);
        }
        operation.withArrayProperty("parameters").add(parameter.<ObjectNode>set("schema", schemas.of(type)));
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
        if (body.equals(Upload.class) || body.equals(Attachment.class)) {
            content.putObject("*/*").putObject("schema").put("type", "string").put("format", "binary");
        } else {
            content.putObject(MediaType.APPLICATION_JSON).set("schema", schemas.of(body));
        }
    }
}
