package dev.farfield.web.device.edit;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import java.util.Map;
import java.util.function.Function;

/** The text of the fields that an edit sent, by name. A refusal names the field as the page does. */
public record Typed(Map<String, String> fields) {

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

    public double number(String field) {
        return read(field, Numbers::parse);
    }

    /** A number that has a usual value, which an emptied field returns to. */
    double number(String field, double present, double whenEmpty) {
        return read(field, present, text -> text.isEmpty() ? whenEmpty : Numbers.parse(text));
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
