package dev.farfield.web.api;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.device.Environment;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.documents.input.InputFile;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.web.api.protocol.Upload;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a caller says about a table, as with the options of the evaluate and check commands. */
public class TableParameters {
    @QueryParam("model")
    @Nullable
    String model;

    @QueryParam("sheet")
    @Nullable
    String sheet;

    @QueryParam("ruleSet")
    List<String> ruleSets = List.of();

    @QueryParam("distanceCm")
    @Nullable
    String distanceCm;

    @QueryParam("environment")
    @Nullable
    String environment;

    @QueryParam("frequencyMHz")
    @Nullable
    String frequencyMHz;

    InputFile open(Upload body) {
        // A file's name without its extension is the model of a table that names none.
        return InputFile.of(model == null ? "" : model + ".table", body.content());
    }

    ReadOptions options() {
        ReadOptions options = ReadOptions.NONE.withRuleSets(ruleSets).withSheet(Objects.requireNonNullElse(sheet, ""));
        if (distanceCm != null) {
            options = options.withDistance(
                    parse("distanceCm", distanceCm, typed -> Distance.ofCentimetres(Numbers.parse(typed))));
        }
        if (frequencyMHz != null) {
            options = options.withBand(parse("frequencyMHz", frequencyMHz, Band::parse));
        }
        return environment == null ? options : options.withEnvironment(Environment.parse(environment));
    }

    private static <T> T parse(String name, String typed, Function<String, T> parser) {
        return InvalidInputException.at(name, () -> parser.apply(typed));
    }
}
