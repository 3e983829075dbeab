package dev.farfield.web.settings;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.settings.Settings;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The part of /settings that uploads and removes the logo and the report font. */
@Named
@RequestScoped
public class LabFilesForm {
    @Inject
    CurrentUser user;

    @Inject
    Settings settings;

    @Inject
    LabFiles files;

    private final Map<String, String> names = new HashMap<>();
    private @Nullable Part upload;

    public void store(String file) {
        Attempt.run("The " + file + " is stored.", () -> {
            Part chosen = upload;
            if (chosen == null || chosen.getSize() == 0) {
                throw new InvalidInputException(file, "choose a file first");
            }
            String name = Objects.requireNonNullElse(chosen.getSubmittedFileName(), "");
            files.store(user.actor(), LabFiles.purpose(file), name, content(chosen));
        });
        names.clear();
    }

    public void remove(String file) {
        Attempt.run("The " + file + " is removed.", () -> settings.remove(user.actor(), LabFiles.purpose(file)));
        names.clear();
    }

    /** Returns the stored file's name, or empty text. Faces asks many times in one request. */
    public String name(String file) {
        return names.computeIfAbsent(
                file, key -> settings.fileName(LabFiles.purpose(key)).orElse(""));
    }

    public @Nullable Part getUpload() {
        return upload;
    }

    public void setUpload(@Nullable Part upload) {
        this.upload = upload;
    }

    private static byte[] content(Part part) {
        try (InputStream in = part.getInputStream()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
