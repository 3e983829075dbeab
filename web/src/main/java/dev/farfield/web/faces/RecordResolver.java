package dev.farfield.web.faces;

import jakarta.el.ELContext;
import jakarta.el.ELException;
import jakarta.el.ELResolver;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads records for pages, and calls their methods that take no arguments. The standard resolvers do the same, but search
 * the class anew at each use, which a table pays for in every cell. Named in faces-config.xml.
 */
public final class RecordResolver extends ELResolver {
    private static final ClassValue<Map<String, Method>> READERS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            return Stream.of(type.getMethods())
                    .filter(method -> method.getParameterCount() == 0 && !method.isBridge())
                    .filter(method ->
                            Modifier.isPublic(method.getDeclaringClass().getModifiers()))
                    .collect(Collectors.toUnmodifiableMap(Method::getName, method -> method));
        }
    };

    @Override
    public @Nullable Object getValue(ELContext context, @Nullable Object base, Object property) {
        return base instanceof Record ? read(context, base, property) : null;
    }

    @Override
    public @Nullable Object invoke(
            ELContext context,
            @Nullable Object base,
            Object method,
            Class<?> @Nullable [] types,
            Object @Nullable [] arguments) {
        boolean plain = arguments == null || arguments.length == 0;
        return plain && (base instanceof Record || base instanceof Enum) ? read(context, base, method) : null;
    }

    private static @Nullable Object read(ELContext context, Object base, Object name) {
        Method reader = READERS.get(base.getClass()).get(String.valueOf(name));
        if (reader == null) {
            return null;
        }
        context.setPropertyResolved(base, name);
        try {
            return reader.invoke(base);
        } catch (InvocationTargetException e) {
            throw new ELException(e.getCause());
        } catch (IllegalAccessException e) {
            throw new ELException(e);
        }
    }

    @Override
    public @Nullable Class<?> getType(ELContext context, Object base, Object property) {
        return null;
    }

    @Override
    public void setValue(ELContext context, Object base, Object property, Object value) {
        // Left to the standard resolvers, as are types.
    }

    @Override
    public boolean isReadOnly(ELContext context, Object base, Object property) {
        return false;
    }

    @Override
    public @Nullable Class<?> getCommonPropertyType(ELContext context, Object base) {
        return null;
    }
}
