package dev.farfield.web.settings;

import dev.farfield.documents.report.layout.ExtraFont;
import dev.farfield.documents.report.layout.Logo;
import dev.farfield.documents.table.source.Limits;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.settings.LabFile;
import dev.farfield.persistence.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** Stores the logo and the report font once the report writer has shown that it can use them. */
@ApplicationScoped
public class LabFiles {
    @Inject
    Settings settings;

    /** Returns the purpose that an address calls "logo" or "font". */
    public static LabFile.Purpose purpose(String name) {
        return switch (name) {
            case "logo" -> LabFile.Purpose.LOGO;
            case "font" -> LabFile.Purpose.REPORT_FONT;
            default -> throw new NotFoundException("The lab's files are \"logo\" and \"font\".");
        };
    }

    public LabFile read(LabFile.Purpose purpose) {
        return settings.file(purpose).orElseThrow(() -> new NotFoundException("The lab has not set this file."));
    }

    /** Takes an empty name for a file that came without one. The media type follows the content, never the name. */
    public void store(Actor actor, LabFile.Purpose purpose, String name, byte[] content) {
        actor.require(Role.ADMINISTRATOR);
        Limits.checkSize(content.length);
        LabFile file;
        if (purpose == LabFile.Purpose.LOGO) {
            Logo.of(content);
            String format = content[1] == 'P' ? "png" : "jpeg";
            file = new LabFile(name.isBlank() ? "logo." + format : name, "image/" + format, content);
        } else {
            ExtraFont.of(content);
            file = new LabFile(name.isBlank() ? "font.ttf" : name, "font/ttf", content);
        }
        settings.store(actor, purpose, file);
    }
}
