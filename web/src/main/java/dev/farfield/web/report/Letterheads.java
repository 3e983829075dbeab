package dev.farfield.web.report;

import dev.farfield.documents.report.layout.ExtraFont;
import dev.farfield.documents.report.layout.Letterhead;
import dev.farfield.documents.report.layout.Logo;
import dev.farfield.persistence.settings.LabFile;
import dev.farfield.persistence.settings.LabSettings;
import dev.farfield.persistence.settings.Settings;

/** Makes the letterhead from the lab's settings. */
final class Letterheads {

    private Letterheads() {}

    static Letterhead of(Settings settings) {
        LabSettings lab = settings.current();
        Logo logo = settings.file(LabFile.Purpose.LOGO)
                .map(file -> Logo.of(file.content()))
                .orElse(null);
        return new Letterhead(
                lab.labName(),
                lab.labAddress(),
                lab.accreditation(),
                logo,
                () -> settings.file(LabFile.Purpose.REPORT_FONT).map(file -> ExtraFont.of(file.content())));
    }
}
