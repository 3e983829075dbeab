package dev.farfield.web.settings;

import dev.farfield.documents.report.LabTemplate;
import dev.farfield.persistence.settings.Settings;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.Uploads;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.primefaces.event.FileUploadEvent;

/** The part of /settings that uploads and removes the logo, the font and the template. Each has a form of that name. */
@Named
@RequestScoped
public class LabFileForm {
    @Inject
    CurrentUser user;

    @Inject
    Settings settings;

    @Inject
    LabFiles files;

    private final Map<String, String> names = new HashMap<>();

    public void upload(FileUploadEvent upload) {
        String file = upload.getComponent().getNamingContainer().getId();
        Attempt.run(
                "The " + file + " is stored.",
                () -> files.store(
                        user.actor(),
                        LabFiles.purpose(file),
                        Uploads.name(upload),
                        upload.getFile().getContent()));
        names.clear();
    }

    public void remove(String file) {
        Attempt.run("The " + file + " is removed.", () -> settings.remove(user.actor(), LabFiles.purpose(file)));
        names.clear();
    }

    public List<String> getPlaceholders() {
        var known = LabTemplate.names();
        return Stream.of(known.texts(), known.pictures(), known.parts())
                .flatMap(Set::stream)
                .map(name -> "{{" + name + "}}")
                .toList();
    }

    /** Returns the stored file's name, or empty text. Faces asks many times in one request. */
    public String name(String file) {
        return names.computeIfAbsent(
                file, key -> settings.fileName(LabFiles.purpose(key)).orElse(""));
    }
}
