package dev.farfield.web.device.edit;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The text of the fields that an edit sent, by name. A refusal names the field as the page does. */
public record Typed(Map<String, String> fields) {
    /** The page sends again what gets no answer. */
    private static final int MOST_ACTIONS = 40;

    /** The actions of a request: the first in its plain fields, the others in fields that start "1.", "2." and so on. */
    public List<Typed> actions() {
        List<Typed> actions = new ArrayList<>(has("command") ? List.of(this) : List.of());
        while (actions.size() < MOST_ACTIONS && has(actions.size() + ".command")) {
            String prefix = actions.size() + ".";
            Map<String, String> own = new HashMap<>();
            fields.forEach((name, value) -> {
                if (name.startsWith(prefix)) {
                    own.put(name.substring(prefix.length()), value);
                }
            });
            actions.add(new Typed(own));
        }
        return actions;
    }

    public Typed with(String field, String text) {
        Map<String, String> more = new HashMap<>(fields);
        more.put(field, text);
        return new Typed(more);
    }

    Typed without(String field) {
        Map<String, String> fewer = new HashMap<>(fields);
        fewer.remove(field);
        return new Typed(fewer);
    }

    public boolean has(String field) {
        return fields.containsKey(field);
    }

    public String text(String field) {
        return fields.getOrDefault(field, "").strip();
    }

    /** The field's text, or the present value where the edit leaves it alone. */
    public String text(String field, String present) {
        return has(field) ? text(field) : present;
    }

    public <T> T read(String field, Function<String, T> parser) {
        try {
            return parser.apply(text(field));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(field, e.reason());
        }
    }

    public <T> T read(String field, T present, Function<String, T> parser) {
        return has(field) ? read(field, parser) : present;
    }

    /** A number with or without its unit. An emptied field returns to its usual value. */
    double number(String field, String unit, double present, double whenEmpty) {
        return read(
                field,
                present,
                text -> text.isEmpty() ? whenEmpty : Numbers.parse(text.replaceFirst("(?i)" + unit + "$", "")));
    }

    boolean ticked(String field, boolean present) {
        return read(field, present, Boolean::parseBoolean);
    }

    /** An id or position that the page itself sent. */
    public long whole(String field) {
        if (!text(field).matches("\\d{1,18}")) {
            throw new InvalidInputException(field, "must be a whole number");
        }
        return Long.parseLong(text(field));
    }
}
