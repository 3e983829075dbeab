package dev.farfield.web.history;

import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.customer.Customers;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.history.HistoryEntry;
import dev.farfield.persistence.history.HistoryLog;
import dev.farfield.persistence.history.Subject;
import dev.farfield.persistence.module.Modules;
import dev.farfield.persistence.project.Projects;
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
    Antennas antennas;

    @Inject
    Modules modules;

    @Inject
    Projects projects;

    @Inject
    Customers customers;

    private Subject subject;
    private @Nullable Revision current;
    private List<HistoryEntry> entries;

    @PostConstruct
    void load() {
        Long before = PageAddress.optionalId("before");
        Long device = PageAddress.optionalId("device");
        Long antenna = PageAddress.optionalId("antenna");
        Long module = PageAddress.optionalId("module");
        Long project = PageAddress.optionalId("project");
        Long customer = PageAddress.optionalId("customer");
        // One more than a page, to know whether there is another.
        if (device != null) {
            current = revisions.load(device, null);
            subject = Subject.device(device, current.device().identity().model());
            entries = log.ofDevice(device, before, PAGE + 1);
        } else if (antenna != null) {
            subject = Subject.antenna(antenna, antennas.load(antenna).antenna().name());
            entries = log.ofAntenna(antenna, before, PAGE + 1);
        } else if (module != null) {
            subject = Subject.module(module, modules.load(module).module().name());
            entries = log.of(Subject.Kind.MODULE, module, before, PAGE + 1);
        } else if (project != null) {
            subject = Subject.project(project, projects.load(project).details().name());
            entries = log.of(Subject.Kind.PROJECT, project, before, PAGE + 1);
        } else if (customer != null) {
            subject = Subject.customer(
                    customer, customers.load(customer).details().name());
            entries = log.of(Subject.Kind.CUSTOMER, customer, before, PAGE + 1);
        } else {
            subject = Subject.lab("");
            entries = log.lab(before, PAGE + 1);
        }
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
