package dev.farfield.web.tables;

import dev.farfield.core.device.Device;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.evidence.Attachments;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stores what was imported, with the file that it came from as the revision's evidence: both or neither. */
@ApplicationScoped
@Transactional
public class Imports {
    /** Its name is empty where there is nothing to keep, as for pasted text. */
    public static final class Original {
        public static final Original NONE = new Original("", new byte[0]);

        private final String name;
        private final byte[] content;

        public Original(String name, byte[] content) {
            this.name = Cells.shorten(name, 200);
            this.content = content;
        }
    }

    @Inject
    Devices devices;

    @Inject
    Attachments attachments;

    /** A file of many devices is kept with none: it would show each one's customer the others. */
    public List<Long> create(Actor actor, List<Device> imported, @Nullable String reason, Original file) {
        return imported.size() > 1 || file.name.isEmpty()
                ? devices.createAll(actor, imported, reason)
                : List.of(store(actor, () -> devices.create(actor, imported.getFirst(), reason), file)
                        .deviceId());
    }

    public Revision store(Actor actor, Supplier<Revision> write, Original file) {
        Revision saved = write.get();
        if (!file.name.isEmpty()) {
            attachments.keep(actor, saved.deviceId(), saved.label(), file.name, file.content);
        }
        return saved;
    }
}
