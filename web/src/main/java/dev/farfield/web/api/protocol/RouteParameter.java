package dev.farfield.web.api.protocol;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Stream;

/** A value that a route takes, and where it is: in the path, the query or a header. */
record RouteParameter(String name, String in, Type type) {
    static List<RouteParameter> of(Method route) {
        return Stream.of(route.getParameters())
                .flatMap(parameter -> declaredBy(parameter, parameter.getParameterizedType()))
                .toList();
    }

    private static Stream<RouteParameter> declaredBy(AnnotatedElement source, Type type) {
        return Stream.of(source.getAnnotations()).flatMap(annotation -> switch (annotation) {
            case PathParam path -> Stream.of(new RouteParameter(path.value(), "path", type));
            case QueryParam query -> Stream.of(new RouteParameter(query.value(), "query", type));
            case HeaderParam header -> Stream.of(new RouteParameter(header.value(), "header", String.class));
            case BeanParam bean ->
                Stream.of(((Class<?>) type).getDeclaredFields())
                        .flatMap(field -> declaredBy(field, field.getGenericType()));
            default -> Stream.empty();
        });
    }
}
