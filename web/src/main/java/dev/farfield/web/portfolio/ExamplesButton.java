package dev.farfield.web.portfolio;

import dev.farfield.core.device.Device;
import dev.farfield.documents.devicefile.DeviceFile;
import dev.farfield.persistence.portfolio.Examples;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Objects;

/** The button that loads the examples. */
@Named
@RequestScoped
public class ExamplesButton {
    @Inject
    Examples examples;

    @Inject
    CurrentUser user;

    public boolean isLoaded() {
        return examples.loaded();
    }

    public void load() {
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        if (Attempt.run("The examples are loaded.", () -> examples.load(user.actor(), ExamplesButton::read, today))) {
            Attempt.redirect("/");
        }
    }

    /** The device file of that name among the examples. */
    public static Device read(String name) {
        String path = "/examples/" + name + ".json";
        try (InputStream file = Objects.requireNonNull(ExamplesButton.class.getResourceAsStream(path), path)) {
            return DeviceFile.read(file.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
