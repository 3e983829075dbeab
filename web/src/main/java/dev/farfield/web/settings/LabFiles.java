package dev.farfield.web.settings;

import dev.farfield.core.InvalidInputException;
import dev.farfield.documents.report.LabTemplate;
import dev.farfield.documents.report.ReportFormat;
import dev.farfield.documents.report.layout.ExtraFont;
import dev.farfield.documents.report.layout.Logo;
import dev.farfield.documents.table.source.Limits;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.settings.LabFile;
import dev.farfield.persistence.settings.Settings;
import dev.farfield.persistence.settings.SignatureImages;
import dev.farfield.web.http.Download;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** Stores the logo, the font and the template once the report writer has shown that it can use them. */
@ApplicationScoped
public class LabFiles {
    @Inject
    Settings settings;

    @Inject
    SignatureImages signatures;

    /** Returns the purpose that an address calls "logo", "font" or "template". */
    public static LabFile.Purpose purpose(String name) {
        return switch (name) {
            case "logo" -> LabFile.Purpose.LOGO;
            case "font" -> LabFile.Purpose.REPORT_FONT;
            case "template" -> LabFile.Purpose.REPORT_TEMPLATE;
            default -> throw new NotFoundException("The lab's files are \"logo\", \"font\" and \"template\".");
        };
    }

    /** Returns one of the lab's files, or the "sample-template". */
    public Download download(String name) {
        return name.equals("sample-template")
                ? Download.of("Report template", ReportFormat.DOCX, LabTemplate.sample())
                : download(settings.file(purpose(name))
                        .orElseThrow(() -> new NotFoundException("The lab has not set this file.")));
    }

    public Download signature(Actor actor) {
        return download(signatures
                .of(actor.username())
                .orElseThrow(() -> new NotFoundException("You have not set a signature.")));
    }

    private static Download download(LabFile file) {
        return new Download(file.fileName(), file.mediaType(), file.content());
    }

    /** Takes an empty name for a file that came without one. The media type follows the content, never the name. */
    public void store(Actor actor, LabFile.Purpose purpose, String name, byte[] content) {
        actor.require(Role.ADMINISTRATOR);
        Limits.checkSize(content.length);
        settings.store(
                actor,
                purpose,
                switch (purpose) {
                    case LOGO -> image("logo", name, content);
                    case REPORT_FONT -> {
                        ExtraFont.of(content);
                        yield new LabFile(name.isBlank() ? "font.ttf" : name, "font/ttf", content);
                    }
                    case REPORT_TEMPLATE -> {
                        LabTemplate.of(content);
                        yield new LabFile(
                                name.isBlank() ? "template.docx" : name, ReportFormat.DOCX.mediaType(), content);
                    }
                });
    }

    /** Checks an image, which a refusal calls by the given word. */
    public static LabFile image(String word, String name, byte[] content) {
        Limits.checkSize(content.length);
        try {
            Logo.of(content);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(word, e.reason());
        }
        String format = content[1] == 'P' ? "png" : "jpeg";
        return new LabFile(name.isBlank() ? word + "." + format : name, "image/" + format, content);
    }
}
