package dev.farfield.persistence.project;

import dev.farfield.core.InvalidInputException;
import java.util.Arrays;

/** How far a certification has come. */
public enum Stage {
    PLANNED("planned", "Planned"),
    FILED("filed", "Filed"),
    GRANTED("granted", "Granted");

    private final String id;
    private final String label;

    Stage(String id, String label) {
        this.id = id;
        this.label = label;
    }

    public static Stage parse(String id) {
        return Arrays.stream(values())
                .filter(stage -> stage.id.equals(id))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("stage", "must be planned, filed or granted"));
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }
}
