package dev.farfield.web.api;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Gain;
import dev.farfield.documents.input.InputFile;
import dev.farfield.documents.table.headings.ColumnType;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.web.api.protocol.Query;
import dev.farfield.web.api.protocol.Upload;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.QueryParam;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a caller says about a table, as with the options of the evaluate and check commands. */
public class TableParameters {
    @QueryParam("model")
    @Nullable
    String model;

    @QueryParam("sheet")
    @Nullable
    String sheet;

    @BeanParam
    ConditionParameters conditions = new ConditionParameters();

    @QueryParam("frequencyMHz")
    @Nullable
    String frequencyMHz;

    @QueryParam("gainDbi")
    @Nullable
    String gainDbi;

    @QueryParam("table")
    List<String> tables = List.of();

    /** Each as N=MEANING[:UNIT]. */
    @QueryParam("column")
    List<String> columns = List.of();

    /** Each as N=NAME, counting the rows of figures from 1. */
    @QueryParam("radio")
    List<String> radios = List.of();

    @QueryParam("asRead")
    @Nullable
    String asRead;

    InputFile open(Upload body) {
        // A file's name without its extension is the model of a table that names none.
        return InputFile.of(model == null ? "" : model + ".table", body.content());
    }

    ReadOptions options() {
        String typed = frequencyMHz;
        String gain = gainDbi;
        return conditions
                .options()
                .withGain(gain == null ? null : InvalidInputException.at("gainDbi", () -> Gain.parse(gain)))
                .withTables(tables.stream().map(each -> number("table", each)).collect(Collectors.toSet()))
                .withColumns(numbered("column", columns, 0, ColumnType::parse))
                .withRadios(numbered("radio", radios, -1, name -> name))
                .withAsRead(Query.flag("asRead", asRead))
                .withSheet(Objects.requireNonNullElse(sheet, ""))
                .withBand(typed == null ? null : InvalidInputException.at("frequencyMHz", () -> Band.parse(typed)));
    }

    private static <T> Map<Integer, T> numbered(
            String name, List<String> pairs, int shift, Function<String, T> parser) {
        Map<Integer, T> values = new HashMap<>();
        for (String pair : pairs) {
            String[] parts = pair.split("=", 2);
            if (parts.length < 2) {
                throw new InvalidInputException(
                        name, "must be a number, = and a value, such as 4=conducted:mW or 2=Wi-Fi");
            }
            values.put(number(name, parts[0]) + shift, InvalidInputException.at(name, () -> parser.apply(parts[1])));
        }
        return values;
    }

    private static int number(String name, String typed) {
        if (!typed.matches("[1-9]\\d{0,5}")) {
            throw new InvalidInputException(name, "must start with a whole number from 1");
        }
        return Integer.parseInt(typed);
    }
}
