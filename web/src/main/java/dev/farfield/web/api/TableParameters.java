package dev.farfield.web.api;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.quantity.Band;
import dev.farfield.documents.input.InputFile;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.web.api.protocol.Upload;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.QueryParam;
import java.util.Objects;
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

    InputFile open(Upload body) {
        // A file's name without its extension is the model of a table that names none.
        return InputFile.of(model == null ? "" : model + ".table", body.content());
    }

    ReadOptions options() {
        String typed = frequencyMHz;
        return conditions
                .options()
                .withSheet(Objects.requireNonNullElse(sheet, ""))
                .withBand(typed == null ? null : InvalidInputException.at("frequencyMHz", () -> Band.parse(typed)));
    }
}
