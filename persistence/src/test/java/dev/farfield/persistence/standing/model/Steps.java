package dev.farfield.persistence.standing.model;

import static dev.farfield.persistence.TestLab.ADMINISTRATOR;
import static dev.farfield.persistence.TestLab.ENGINEER;
import static dev.farfield.persistence.TestLab.REVIEWER;
import static dev.farfield.persistence.device.RevisionState.APPROVED;
import static dev.farfield.persistence.device.RevisionState.DRAFT;
import static dev.farfield.persistence.device.RevisionState.IN_REVIEW;
import static dev.farfield.persistence.device.RevisionState.SUPERSEDED;
import static dev.farfield.persistence.device.RevisionState.WITHDRAWN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.device.BandGain;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.core.rules.RuleSet;
import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.antenna.CatalogueAntenna;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Drafts;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.history.HistoryLog;
import dev.farfield.persistence.impact.AntennaChanges;
import dev.farfield.persistence.impact.ModuleChanges;
import dev.farfield.persistence.impact.Reevaluation;
import dev.farfield.persistence.module.Modules;
import dev.farfield.persistence.project.TestProjects;
import dev.farfield.persistence.report.IssueRequest;
import dev.farfield.persistence.report.IssuedReport;
import dev.farfield.persistence.report.Issuing;
import dev.farfield.persistence.report.ReportFiles;
import dev.farfield.persistence.review.Reviews;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Takes random steps in a real lab, and the same ones in the model. */
final class Steps {
    private static final int MOST_DEVICES = 4;
    private static final int MOST_REVISIONS = 5;

    final Model model = new Model();
    final List<String> taken = new ArrayList<>();
    private final TestLab lab;
    private final String name;
    private final Dice dice;
    private final ProjectSteps projects;

    Steps(TestLab lab, String name, long seed) {
        this.lab = lab;
        this.name = name;
        dice = new Dice(name, new Random(seed), taken);
        projects = new ProjectSteps(lab, dice);
        for (List<String> markets : List.of(List.of("fcc"), Facts.MARKETS)) {
            Model.Plan plan = new Model.Plan();
            plan.markets = markets;
            plan.id = TestProjects.create(lab, TestProjects.details(name, markets.toArray(String[]::new)))
                    .id();
            model.plans.add(plan);
        }
        model.moduleId = lab.get(Modules.class)
                .create(ENGINEER, model.module.module(name), null)
                .id();
        importTwo();
    }

    /** A step that has nothing to act on takes none. */
    void next() {
        int before = taken.size();
        while (taken.size() == before) {
            switch (dice.random().nextInt(27)) {
                case 0 -> importTwo();
                case 1 -> any(each -> true).ifPresent(this::copyDevice);
                case 2, 3 -> any(each -> each.is(DRAFT)).ifPresent(this::edit);
                case 4, 5 ->
                    any(each -> each.unit.revisions.size() < MOST_REVISIONS).ifPresent(this::newRevision);
                case 6, 7, 8 -> any(each -> each.is(DRAFT) && !overtaken(each)).ifPresent(this::submit);
                case 9, 10, 11 ->
                    any(each -> each.is(IN_REVIEW) && !overtaken(each)).ifPresent(this::approve);
                case 12 -> any(each -> each.is(DRAFT) || each.is(APPROVED)).ifPresent(this::withdraw);
                case 13, 14, 15 -> any(each -> true).ifPresent(each -> projects.place(dice.pick(model.plans), each));
                case 16 -> projects.certify(dice.pick(model.plans));
                case 17 -> any(each -> each.is(APPROVED)).ifPresent(this::issue);
                case 18, 19, 20 -> any(each -> true).ifPresent(each -> changeAntenna(each.part));
                case 21 -> any(each -> each.is(DRAFT) && each.past.size() > 1).ifPresent(this::restore);
                case 22 -> projects.archive(dice.pick(model.plans));
                case 23, 24, 25 -> changeModule();
                default -> release(model.fccLimit == 1 && dice.random().nextInt(3) == 0);
            }
        }
    }

    /** A release that halves the FCC's limit, or one that has it as published. */
    void release(boolean halved) {
        if (halved == (model.fccLimit == 1)) {
            taken.add("release: halved " + halved);
            String text = RuleBook.standard().get("fcc").text();
            lab.install(
                    halved
                            ? RuleBook.standard().with(RuleSet.parse(text.replace("| 10       |", "| 5        |")))
                            : RuleBook.standard());
            lab.get(Reevaluation.class).run();
            model.fccLimit = halved ? 0.5 : 1;
            // Whether a result moved enough to go back from review is not what is modelled here.
            model.revisions().stream()
                    .filter(each -> each.is(IN_REVIEW))
                    .forEach(each -> each.state = stored(each).state());
        }
    }

    private void importTwo() {
        if (model.units.size() + 2 <= MOST_DEVICES) {
            Facts facts = dice.facts(null);
            taken.add("import: twice " + facts);
            lab.get(Devices.class)
                    .createAll(ENGINEER, List.of(facts.file(name), facts.file(name)), null)
                    .forEach(id -> added(unit(id), facts));
        }
    }

    private void copyDevice(Model.Rev source) {
        if (model.units.size() <= MOST_DEVICES) {
            dice.note("copy", source, "");
            Revision copy = lab.get(Devices.class).copy(ENGINEER, source.unit.id, source.label, name, null);
            added(unit(copy.deviceId()), source.today().withSar(null));
        }
    }

    private void edit(Model.Rev draft) {
        Facts facts = dice.facts(draft.facts);
        dice.note("edit", draft, facts);
        TestDevices.edit(lab, stored(draft), facts.file(name));
        entered(draft, facts);
    }

    private void newRevision(Model.Rev source) {
        if (dice.random().nextBoolean()) {
            dice.note("revise", source, "");
            lab.get(Devices.class).newRevision(ENGINEER, source.unit.id, source.label, null);
            added(source.unit, source.today());
        } else {
            Facts facts = dice.facts(source.unit.current().facts);
            dice.note("upload", source.unit.current(), facts);
            lab.get(Devices.class).newRevision(ENGINEER, source.unit.id, facts.file(name), null);
            added(source.unit, facts);
        }
    }

    private void restore(Model.Rev draft) {
        long entry = dice.pick(List.copyOf(draft.past.keySet()));
        dice.note("restore", draft, draft.past.get(entry));
        lab.get(Drafts.class)
                .restore(ENGINEER, draft.unit.id, draft.label, stored(draft).version(), entry, null);
        Model.Past past = draft.past.get(entry);
        entered(draft, past.module().follow(past.facts(), model.module));
    }

    private void submit(Model.Rev draft) {
        dice.note("submit", draft, "");
        TestDevices.submit(lab, stored(draft));
        draft.state = IN_REVIEW;
    }

    private void approve(Model.Rev revision) {
        dice.note("approve", revision, "");
        Revision seen = stored(revision);
        Consumer<Actor> approval = actor -> lab.get(Reviews.class)
                .approve(actor, seen.deviceId(), seen.label(), seen.version(), TestDevices.acknowledging(seen, true));
        if (revision.editors.contains(REVIEWER)) {
            assertThatThrownBy(() -> approval.accept(REVIEWER)).isInstanceOf(ForbiddenException.class);
        }
        approval.accept(revision.editors.contains(REVIEWER) ? ADMINISTRATOR : REVIEWER);
        revision.unit.revisions.stream().filter(each -> each.is(APPROVED)).forEach(each -> each.state = SUPERSEDED);
        revision.everApproved = true;
        freeze(revision, APPROVED);
    }

    private void withdraw(Model.Rev revision) {
        dice.note("withdraw", revision, "");
        lab.get(Reviews.class)
                .withdraw(
                        REVIEWER,
                        revision.unit.id,
                        revision.label,
                        stored(revision).version(),
                        "In error");
        freeze(revision, WITHDRAWN);
    }

    private void issue(Model.Rev revision) {
        List<String> markets =
                dice.random().nextBoolean() ? revision.facts.markets() : List.of(dice.pick(revision.facts.markets()));
        IssueRequest request = new IssueRequest(markets, "Customer " + taken.size(), List.of(), null, "");
        Supplier<IssuedReport> issuing = () -> lab.get(Issuing.class)
                .issue(
                        ENGINEER,
                        revision.unit.id,
                        revision.label,
                        request,
                        issue -> new ReportFiles(Map.of("pdf", new byte[1]), List.of()));
        boolean worse = markets.stream()
                .map(List::of)
                .anyMatch(one -> model.today(revision, one).compareTo(model.recorded(revision, one)) > 0);
        dice.note(worse ? "refused issue" : "issue", revision, markets);
        if (worse) {
            assertThatThrownBy(issuing::get).isInstanceOf(RefusedException.class);
        } else {
            model.reports.put(issuing.get().number(), new Model.Report(revision, markets));
        }
    }

    private void changeAntenna(Model.Part part) {
        int gain = dice.gain();
        if (gain != part.dBi) {
            Actor actor = dice.random().nextInt(4) == 0 ? REVIEWER : ENGINEER;
            taken.add("antenna: " + part.id + " to " + gain + " dBi by " + actor.username());
            CatalogueAntenna entry = lab.get(Antennas.class).load(part.id);
            lab.get(AntennaChanges.class)
                    .save(
                            actor,
                            part.id,
                            entry.version(),
                            entry.antenna().withGains(List.of(BandGain.of(2400, 2500, gain))),
                            null);
            // Later entries of the same part that agree with it change with it.
            List<Model.Part> changed = model.parts.values().stream()
                    .filter(each -> each == part
                            || (!part.number.isEmpty()
                                    && each.number.equals(part.number)
                                    && each.id > part.id
                                    && each.dBi == part.dBi))
                    .toList();
            changed.forEach(each -> each.dBi = gain);
            for (Model.Rev each : model.revisions()) {
                if (changed.contains(each.part) && !each.state.frozen()) {
                    each.state = DRAFT;
                    each.editors.add(actor);
                }
            }
        }
    }

    private void changeModule() {
        OnModule was = model.module;
        OnModule now = new OnModule(24 + 3 * dice.random().nextInt(4), dice.pick(Arrays.asList(null, null, 21, 36)));
        Actor actor = dice.random().nextInt(4) == 0 ? REVIEWER : ENGINEER;
        taken.add("module: to " + now + " by " + actor.username());
        lab.get(ModuleChanges.class)
                .save(
                        actor,
                        model.moduleId,
                        lab.get(Modules.class).load(model.moduleId).version(),
                        now.module(name),
                        null);
        model.module = now;
        for (Model.Rev each : model.revisions()) {
            each.module = now;
            if (!each.state.frozen()) {
                if (was.touches(each.facts, now)) {
                    each.state = DRAFT;
                    each.editors.add(actor);
                }
                each.facts = was.follow(each.facts, now);
                each.builtOn = now;
            }
        }
    }

    private Model.Unit unit(long id) {
        Model.Unit unit = new Model.Unit();
        unit.id = id;
        model.units.add(unit);
        return unit;
    }

    private void added(Model.Unit unit, Facts facts) {
        Model.Rev revision = new Model.Rev();
        revision.unit = unit;
        revision.label = Character.toString('A' + unit.revisions.size());
        unit.revisions.add(revision);
        entered(revision, facts);
    }

    private void entered(Model.Rev revision, Facts facts) {
        Revision stored = stored(revision);
        revision.facts = facts;
        revision.builtOn = model.module;
        revision.module = model.module;
        revision.part = model.parts.computeIfAbsent(stored.catalogueIds().get(Facts.ANTENNA), id -> {
            Model.Part part = new Model.Part();
            part.id = id;
            part.number = facts.partNumber();
            part.dBi = facts.dBi();
            part.from = revision.unit;
            return part;
        });
        assertThat(revision.today()).as("what was entered is what is stored").isEqualTo(facts);
        assertThat(revision.part.number).isEqualTo(facts.partNumber());
        assertThat(revision.part.from == revision.unit || !facts.partNumber().isEmpty())
                .as("an antenna with no part number is its device's alone")
                .isTrue();
        revision.past.put(
                lab.get(HistoryLog.class)
                        .latest(stored.deviceId(), stored.id())
                        .orElseThrow()
                        .id(),
                new Model.Past(facts, model.module));
    }

    private void freeze(Model.Rev revision, RevisionState state) {
        if (!revision.state.frozen()) {
            revision.facts = revision.today();
            revision.frozenLimit = model.fccLimit;
        }
        revision.state = state;
    }

    private static boolean overtaken(Model.Rev revision) {
        return revision.unit.revisions.stream()
                .anyMatch(each -> each.is(APPROVED) && each.label.compareTo(revision.label) > 0);
    }

    private Revision stored(Model.Rev revision) {
        return lab.get(Revisions.class).load(revision.unit.id, revision.label);
    }

    private Optional<Model.Rev> any(Predicate<Model.Rev> fit) {
        List<Model.Rev> all = model.revisions().stream().filter(fit).toList();
        return all.isEmpty() ? Optional.empty() : Optional.of(dice.pick(all));
    }
}
