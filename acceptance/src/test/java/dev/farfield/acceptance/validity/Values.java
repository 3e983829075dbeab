package dev.farfield.acceptance.validity;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The values at, just past and well outside what a schema allows. */
final class Values {
    enum Place {
        AT_LIMIT,
        PAST_LIMIT,
        AWKWARD
    }

    record Value(Object value, Place place) {}

    private static final List<String> AWKWARD_TEXT = List.of(
            "",
            " ",
            "a\0b",
            "\ud800",
            "\uffff",
            "%_\\'\"",
            "a\r\nb",
            "-1",
            "99999999999999999999",
            "NaN",
            "😀",
            "\u202e");
    private static final BigDecimal STEP = new BigDecimal("1e-10");

    private final Random random;

    Values(long seed) {
        random = new Random(seed);
    }

    /** Three bytes a character that do not compress, so that an index gets its largest entry. It starts as an id may. */
    String text(int length) {
        StringBuilder text = new StringBuilder(Long.toString(random.nextLong(1L << 26, 1L << 30), 36));
        random.ints(length, 0x4e00, 0x9fa5).forEach(text::appendCodePoint);
        return text.substring(0, length);
    }

    String letters(int length) {
        return text(length).replaceAll("[^ -~]", "W");
    }

    boolean sometimes() {
        return random.nextInt(8) == 0;
    }

    List<Value> oneOf(List<Value> values) {
        return values.isEmpty() ? values : List.of(values.get(random.nextInt(values.size())));
    }

    /** Each limit, a step past it, and a seeded pick of values that no limit speaks of. */
    List<Value> of(JsonNode schema) {
        List<Value> values = new ArrayList<>();
        String type = schema.path("type").asText();
        if (schema.has("maxLength")) {
            int most = schema.get("maxLength").asInt();
            // This letter grows in lower case.
            values.add(new Value(random.nextBoolean() ? text(most) : "İ".repeat(most), Place.AT_LIMIT));
            values.add(new Value(text(most + 1), Place.PAST_LIMIT));
        } else if (schema.has("maximum")) {
            BigDecimal least = schema.get("minimum").decimalValue();
            BigDecimal most = schema.get("maximum").decimalValue();
            values.add(new Value(least, Place.AT_LIMIT));
            values.add(new Value(most, Place.AT_LIMIT));
            values.add(new Value(least.subtract(type.equals("number") ? STEP : BigDecimal.ONE), Place.PAST_LIMIT));
            values.add(new Value(most.add(BigDecimal.ONE), Place.PAST_LIMIT));
        } else if (schema.has("format")) {
            List.of("0000-01-01", "9999-12-31", "+999999999-12-31", "-9999-01-01")
                    .forEach(date -> values.add(new Value(date, Place.AWKWARD)));
        } else if (type.equals("string")) {
            values.add(new Value(text(400), Place.AWKWARD));
        } else if (type.matches("number|integer")) {
            List.of(0, -1, Long.MAX_VALUE, Double.MAX_VALUE)
                    .forEach(number -> values.add(new Value(number, Place.AWKWARD)));
        }
        if (type.equals("string")) {
            values.add(new Value(AWKWARD_TEXT.get(random.nextInt(AWKWARD_TEXT.size())), Place.AWKWARD));
        }
        return values;
    }
}
