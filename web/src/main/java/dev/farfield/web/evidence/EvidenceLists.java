package dev.farfield.web.evidence;

import dev.farfield.persistence.evidence.Attachment;
import dev.farfield.persistence.evidence.Attachments;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Backs the tag ff:evidence, which lists files on another page. */
@Named
@RequestScoped
public class EvidenceLists {
    @Inject
    Attachments attachments;

    private final Map<String, List<Attachment>> read = new HashMap<>();

    /** Takes the query of the evidence page's address. */
    public List<Attachment> of(String query) {
        return read.computeIfAbsent(query, any -> attachments.in(attachments.folder(HolderAddress.parse(query))));
    }

    /** Such as "12 bytes", "340 kB" or "2.5 MB", in the units of the limit. */
    public String size(Attachment file) {
        long bytes = file.size();
        if (bytes < 1024) {
            return bytes + (bytes == 1 ? " byte" : " bytes");
        }
        return bytes < 1024 * 1024
                ? bytes / 1024 + " kB"
                : String.format(Locale.ROOT, "%.1f MB", bytes / 1024.0 / 1024);
    }
}
