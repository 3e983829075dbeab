package dev.farfield.persistence.impact;

import dev.farfield.core.Release;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.antenna.CatalogueLock;
import dev.farfield.persistence.device.DeviceRows;
import dev.farfield.persistence.device.InputsReader;
import dev.farfield.persistence.device.OutsideResultsUpgrade;
import dev.farfield.persistence.device.Proposal;
import dev.farfield.persistence.history.History;
import dev.farfield.persistence.history.Subject;
import dev.farfield.persistence.history.Touched;
import dev.farfield.persistence.rules.Rules;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;

/** Brings stored results into line with a new release. Of nodes that start together, the first does the work. */
@ApplicationScoped
@Transactional
public class Reevaluation {
    @Inject
    Sql sql;

    @Inject
    CatalogueLock lock;

    @Inject
    Rules rules;

    @Inject
    OutsideResultsUpgrade outsideResults;

    @Inject
    Impacts impacts;

    @Inject
    DeviceRows deviceRows;

    @Inject
    History history;

    /** Recomputes drafts and the standing of frozen revisions. Returns how many revisions it changed. */
    public int run() {
        // The version stands for the formulas, which the rule book's fingerprint cannot see.
        String fingerprint = Release.version() + " " + rules.current().fingerprint();
        if (isBaseline(fingerprint)) {
            return 0;
        }
        // Another node may be doing the same, for minutes.
        sql.update("set local lock_timeout = 0");
        lock.takeAlone();
        if (isBaseline(fingerprint)) {
            return 0;
        }
        outsideResults.run();
        List<Impact> moved = new ArrayList<>();
        for (List<Long> batch : InputsReader.batches(ids("revision"))) {
            impacts.on(batch, Proposal.NONE).stream().filter(Impact::moved).forEach(moved::add);
        }
        Touched touched = impacts.store(Actor.SYSTEM, moved, "A new release of Farfield changed its result.");
        // A release may also change what a device's row holds.
        deviceRows.refresh(ids("device"));
        sql.update(
                "insert into evaluation_baseline values (1, ?) on conflict (id) do update set fingerprint = excluded.fingerprint",
                fingerprint);
        if (!moved.isEmpty()) {
            history.record(
                    Actor.SYSTEM,
                    Subject.lab("Rules"),
                    "Re-evaluated under the rules of Farfield " + Release.version(),
                    List.of(),
                    null,
                    touched);
        }
        return moved.size();
    }

    private List<Long> ids(String table) {
        return sql.list("select id from " + table + " order by id", row -> row.getLong(1));
    }

    private boolean isBaseline(String fingerprint) {
        return sql.first("select 1 from evaluation_baseline where fingerprint = ?", row -> true, fingerprint)
                .isPresent();
    }
}
