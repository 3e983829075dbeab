package dev.farfield.web.device;

import dev.farfield.web.device.edit.Modes;
import dev.farfield.web.device.edit.Typed;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The renames so far in one request, whose actions all name their rows as the page showed them when it was sent. */
final class NewNames {
    private final Map<String, String> radios = new HashMap<>();
    private final Map<List<String>, String> modes = new HashMap<>();

    Typed applyTo(Typed action) {
        Typed followed = action.with("radio", radio(action));
        for (String field : List.of("mode", "before")) {
            String renamed = modes.get(List.of(action.text("radio"), action.text(field)));
            followed = renamed == null ? followed : followed.with(field, renamed);
        }
        return followed;
    }

    /** Takes note of an action that was saved. */
    Answer saved(Typed action, String step) {
        String command = action.text("command");
        List<String> row = List.of(action.text("radio"), action.text("mode"));
        if (action.has("name") && command.equals("radio")) {
            radios.put(action.text("radio"), action.text("name"));
        } else if (action.has("name") && command.equals("mode")) {
            modes.put(row, action.text("name"));
        }
        return Answer.saved(
                command.equals("add-radio") ? action.text("name") : radio(action),
                command.equals("add-mode") ? Modes.nameOfNew(action) : modes.getOrDefault(row, action.text("mode")),
                step);
    }

    private String radio(Typed action) {
        return radios.getOrDefault(action.text("radio"), action.text("radio"));
    }
}
