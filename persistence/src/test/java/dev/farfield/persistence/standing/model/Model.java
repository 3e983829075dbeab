package dev.farfield.persistence.standing.model;

import dev.farfield.core.evaluation.Verdict;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.device.RevisionState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What a lab should hold after the steps so far. From the database it takes only ids. */
final class Model {
    final List<Unit> units = new ArrayList<>();
    final List<Plan> plans = new ArrayList<>();
    final Map<Long, Part> parts = new TreeMap<>();
    final Map<String, Report> reports = new TreeMap<>();
    double fccLimit = 1;
    OnModule module = new OnModule(27, null);
    long moduleId;

    /** A catalogue entry, and the device that brought it in. */
    static final class Part {
        long id;
        String number;
        int dBi;
        Unit from;
    }

    /** A revision. Its facts are as last entered, or as frozen. */
    static final class Rev {
        Unit unit;
        String label;
        RevisionState state = RevisionState.DRAFT;
        boolean everApproved;
        Facts facts;
        Part part;
        double frozenLimit;
        final Set<Actor> editors = new HashSet<>();
        final Map<Long, Past> past = new TreeMap<>();
        /** The module as it was when the facts were entered or frozen, and as it is. */
        OnModule builtOn;

        OnModule module;

        Facts today() {
            return builtOn.follow(facts, module).withGain(part.dBi);
        }

        boolean is(RevisionState wanted) {
            return state == wanted;
        }
    }

    /** What was entered in a draft, and the module of that day. */
    record Past(Facts facts, OnModule module) {}

    /** A device. */
    static final class Unit {
        long id;

        final List<Rev> revisions = new ArrayList<>();

        Rev current() {
            boolean overtaken = false;
            for (Rev each : revisions.reversed()) {
                if (each.is(RevisionState.APPROVED) || (!each.state.frozen() && !overtaken)) {
                    return each;
                }
                overtaken |= each.everApproved;
            }
            return revisions.getLast();
        }
    }

    /** A project. */
    static final class Plan {
        long id;
        List<String> markets;
        boolean archived;
        final Set<Unit> members = new LinkedHashSet<>();
        final Map<Unit, Rev> pins = new HashMap<>();
        final Map<Unit, Grant> grants = new HashMap<>();

        Rev shown(Unit unit) {
            return pins.getOrDefault(unit, unit.current());
        }
    }

    /** A grant in a project's first market, with the facts that were filed. */
    record Grant(Rev revision, Facts facts) {}

    record Report(Rev revision, List<String> markets) {}

    List<Rev> revisions() {
        return units.stream().flatMap(unit -> unit.revisions.stream()).toList();
    }

    Verdict today(Rev revision, List<String> markets) {
        return revision.today().verdict(markets, fccLimit);
    }

    Verdict recorded(Rev revision, List<String> markets) {
        return revision.state.frozen()
                ? revision.facts.verdict(markets, revision.frozenLimit)
                : today(revision, markets);
    }

    Verdict worse(Rev revision, List<String> markets) {
        return Collections.max(List.of(recorded(revision, markets), today(revision, markets)));
    }

    /** The current revision, the approved one, and those that an open project pins, but for a withdrawn pass. */
    List<Rev> inUse(Unit unit) {
        return unit.revisions.stream()
                .filter(each -> each == unit.current()
                        || each.is(RevisionState.APPROVED)
                        || (plans.stream().anyMatch(plan -> !plan.archived && plan.pins.containsValue(each))
                                && !(each.is(RevisionState.WITHDRAWN)
                                        && worse(each, each.facts.markets()) == Verdict.PASS)))
                .toList();
    }

    boolean counted(Unit unit) {
        return !unit.current().is(RevisionState.WITHDRAWN)
                || plans.stream().anyMatch(plan -> !plan.archived && plan.members.contains(unit));
    }
}
