package dev.farfield.web.history;

import dev.farfield.core.comparison.Change;
import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Result;
import dev.farfield.persistence.device.Drafts;
import dev.farfield.persistence.device.PastStates;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.history.HistoryEntry;
import dev.farfield.persistence.history.HistoryLog;
import dev.farfield.persistence.rules.Rules;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import dev.farfield.web.faces.Typing;
import dev.farfield.web.review.InputTable;
import dev.farfield.web.review.ModeTable;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** Backs /as-it-was: a revision after one history entry, and restoring a draft to that. */
@Named
@RequestScoped
public class PastPage {

    @Inject
    CurrentUser user;

    @Inject
    Revisions revisions;

    @Inject
    PastStates pastStates;

    @Inject
    HistoryLog log;

    @Inject
    Rules rules;

    @Inject
    Drafts drafts;

    private Revision now;
    private HistoryEntry entry;
    private Device device;
    private Result result;
    private InputTable inputs;
    private ModeTable modes;
    private List<Change> changesSince;
    private final Typing typed = new Typing();
    private long version;

    @PostConstruct
    void load() {
        now = revisions.load(PageAddress.id("id"), PageAddress.text("revision"));
        version = now.version();
        entry = log.entry(PageAddress.id("entry"), now.deviceId());
        device = pastStates.at(now.deviceId(), now.label(), entry.id());
        result = isFrozenResult() ? now.result() : new Evaluator(rules.current()).evaluate(device);
        inputs = InputTable.of(device);
        modes = ModeTable.of(device, result);
        changesSince = Change.between(device, now.device());
    }

    public void restore() {
        Attempt.run(() -> {
            Revision draft =
                    drafts.restore(user.actor(), now.deviceId(), now.label(), version, entry.id(), typed.reason());
            Attempt.leave("Restored, as a new change.", PageAddress.of("/device", draft));
        });
    }

    public Typing getTyped() {
        return typed;
    }

    /** That of the draft which the page compared with. */
    public long getVersion() {
        return version;
    }

    public void setVersion(long version) {
        this.version = version;
    }

    public Revision getNow() {
        return now;
    }

    public HistoryEntry getEntry() {
        return entry;
    }

    public Device getDevice() {
        return device;
    }

    public Result getResult() {
        return result;
    }

    public InputTable getInputs() {
        return inputs;
    }

    public ModeTable getModes() {
        return modes;
    }

    public List<Change> getChangesSince() {
        return changesSince;
    }

    /** Whether these are the inputs that were frozen, whose result is never recomputed. */
    public boolean isFrozenResult() {
        return now.state().frozen() && device.equals(now.device());
    }

    public boolean isRestorable() {
        return now.editable() && user.isEngineer() && !device.equals(now.device());
    }
}
