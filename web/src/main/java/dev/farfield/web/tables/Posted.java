package dev.farfield.web.tables;

import dev.farfield.core.InvalidInputException;
import dev.farfield.documents.input.InputFile;
import dev.farfield.documents.table.source.Limits;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The fields of a posted form. Each field that shows something read from the file comes with the value that it was
 * shown with, so that only the user's own changes override the file.
 */
record Posted(HttpServletRequest request) {
    boolean sent() {
        return request.getMethod().equals("POST");
    }

    String text(String name) {
        return Objects.requireNonNullElse(request.getParameter(name), "").strip();
    }

    Optional<String> typed(String name) {
        return Optional.of(text(name)).filter(text -> !text.isEmpty());
    }

    List<String> list(String name) {
        return List.of(Objects.requireNonNullElse(request.getParameterValues(name), new String[0]));
    }

    /** The field's value where the user has changed it. */
    Optional<String> changed(String name) {
        String was = request.getParameter("was-" + name);
        String now = String.join(",", list(name)).strip();
        return was == null || was.equals(now) ? Optional.empty() : Optional.of(now);
    }

    /** What to remember as the field's value from the file: the same as before once the user has changed it. */
    String was(String name, String shown) {
        return changed(name).isPresent() ? text("was-" + name) : shown;
    }

    /** The changed fields of a numbered series, such as column-3. */
    Map<Integer, String> changedSeries(String prefix) {
        Map<Integer, String> changes = new HashMap<>();
        for (String name : request.getParameterMap().keySet()) {
            if (name.matches(prefix + "-\\d{1,6}")) {
                changed(name)
                        .ifPresent(value -> changes.put(Integer.valueOf(name.substring(prefix.length() + 1)), value));
            }
        }
        return changes;
    }

    List<Map.Entry<String, String>> all(String names) {
        return request.getParameterMap().keySet().stream()
                .filter(name -> name.matches(names))
                .flatMap(name -> list(name).stream().map(value -> Map.entry(name, value)))
                .toList();
    }

    /** The chosen file, or else the pasted text. */
    Optional<InputFile> file() {
        if (!String.valueOf(request.getContentType()).startsWith("multipart/")) {
            return Optional.empty();
        }
        try {
            Part upload = request.getPart("file");
            String name = upload == null ? "" : Objects.requireNonNullElse(upload.getSubmittedFileName(), "");
            Part source = name.isEmpty() ? request.getPart("text") : upload;
            if (source == null || (name.isEmpty() && source.getSize() == 0)) {
                return Optional.empty();
            }
            try (InputStream in = source.getInputStream()) {
                return Optional.of(InputFile.of(name, in.readNBytes(Limits.BYTES + 1)));
            }
        } catch (IllegalStateException | IOException | ServletException e) {
            throw new InvalidInputException("", "the file did not arrive whole, or is larger than the limit of 20 MB");
        }
    }
}
