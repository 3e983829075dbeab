package dev.farfield.web.history;

import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.history.HistoryEntry;
import dev.farfield.persistence.history.HistoryLog;
import dev.farfield.persistence.history.Subject;
import dev.farfield.web.faces.PageAddress;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Backs /history, for the lab or for one device, antenna, module, project or customer. */
@Named
@RequestScoped
public class HistoryPage {
    private static final int PAGE = 30;

    @Inject
    HistoryLog log;

    @Inject
    Revisions revisions;

    @Inject
    Subjects subjects;

    private Subject subject;
    private @Nullable Revision current;
    private List<HistoryEntry> entries;

    @PostConstruct
    void load() {
        Long device = PageAddress.optionalId("device");
        current = device == null ? null : revisions.load(device, null);
        subject = current == null
                ? named()
                : Subject.device(current.deviceId(), current.device().identity().model());
        // One more than a page, to know whether there is another.
        entries = log.of(subject, PageAddress.optionalId("before"), PAGE + 1);
    }

    private Subject named() {
        for (Subject.Kind kind : Subject.Kind.values()) {
            Long id = PageAddress.optionalId(kind.id());
            if (id != null) {
                return subjects.load(kind, id);
            }
        }
        return Subject.lab("");
    }

    public Subject getSubject() {
        return subject;
    }

    /** The device's current revision; null in any other history. */
    public @Nullable Revision getCurrent() {
        return current;
    }

    public List<HistoryEntry> getEntries() {
        return entries.subList(0, Math.min(PAGE, entries.size()));
    }

    /** Empty on the last page. */
    public String getOlderUrl() {
        return entries.size() <= PAGE
                ? ""
                : EntryWords.historyUrl(subject) + (subject.id() == null ? "?" : "&") + "before="
                        + entries.get(PAGE - 1).id();
    }
}
