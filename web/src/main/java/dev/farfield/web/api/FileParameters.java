package dev.farfield.web.api;

import dev.farfield.persistence.evidence.FileLabel;
import jakarta.ws.rs.QueryParam;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What is said about a file that is attached. */
public class FileParameters {
    @QueryParam("name")
    @Nullable
    String name;

    @QueryParam("note")
    @Nullable
    String note;

    @QueryParam("outsideResult")
    @Nullable
    String outsideResult;

    FileLabel label() {
        return new FileLabel(
                Objects.toString(name, ""), Objects.toString(note, ""), Objects.toString(outsideResult, ""));
    }
}
