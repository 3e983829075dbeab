package dev.farfield.persistence.standing.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.farfield.core.evaluation.Verdict;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.RevisionOverview;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.device.Standing;
import dev.farfield.persistence.portfolio.DeviceList;
import dev.farfield.persistence.portfolio.DeviceRow;
import dev.farfield.persistence.portfolio.DeviceStatus;
import dev.farfield.persistence.portfolio.ListQuery;
import dev.farfield.persistence.portfolio.Outcome;
import dev.farfield.persistence.portfolio.ProjectList;
import dev.farfield.persistence.portfolio.ProjectRow;
import dev.farfield.persistence.portfolio.Scenario;
import dev.farfield.persistence.portfolio.WhatIf;
import dev.farfield.persistence.project.Cell;
import dev.farfield.persistence.project.Project;
import dev.farfield.persistence.project.ProjectDevice;
import dev.farfield.persistence.project.Projects;
import dev.farfield.persistence.project.Status;
import dev.farfield.persistence.report.IssuedReports;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds all that a lab shows against the model: each revision, list, count, project, what-if answer and report. */
record Shown(TestLab lab, Model model, String name) {

    void check() {
        model.units.forEach(this::revisions);
        lists();
        model.plans.forEach(this::project);
        model.reports.forEach((number, report) ->
                standing(lab.get(IssuedReports.class).load(number).standing(), report.revision(), report.markets()));
        whatIf(null, Model.Unit::current);
    }

    private void revisions(Model.Unit unit) {
        List<RevisionOverview> timeline = lab.get(Revisions.class).timeline(unit.id);
        for (int i = 0; i < unit.revisions.size(); i++) {
            Model.Rev revision = unit.revisions.get(i);
            standing(timeline.get(i).standing(), revision, revision.facts.markets());
        }
        Revision current = lab.get(Revisions.class).load(unit.id, null);
        assertThat(current.label()).as("current revision of %s", unit.id).isEqualTo(unit.current().label);
        standing(current.standing(), unit.current(), unit.current().facts.markets());
        if (!current.state().frozen()) {
            Model.Part own = unit.current().part;
            Model.Part first = model.parts.values().stream()
                    .filter(part -> part.number.equals(own.number))
                    .findFirst()
                    .orElseThrow();
            assertThat(current.result().assessments().getFirst().cautions().stream()
                            .anyMatch(caution -> caution.code().equals("catalogue-part")))
                    .as("caution that %s differs from the catalogue's part", unit.id)
                    .isEqualTo(!own.number.isEmpty() && first.dBi != own.dBi);
            assertThat(current.result().assessments().getFirst().cautions().stream()
                            .anyMatch(caution -> caution.code().equals("module-conditions")))
                    .as("caution that %s differs from its module", unit.id)
                    .isEqualTo(!model.module.departures(unit.current().facts).isEmpty());
        }
    }

    private void standing(Standing shown, Model.Rev revision, List<String> markets) {
        String what = revision.unit.id + revision.label + " in " + markets;
        assertThat(List.of(shown.state(), shown.recorded(), shown.verdictToday()))
                .as(what)
                .containsExactly(revision.state, model.recorded(revision, markets), model.today(revision, markets));
        assertThat(shown.verdict() == Verdict.PASS).as(what).isEqualTo(status(revision, markets) == Status.PASS);
        assertThat(shown.outOfDate()).as("%s is out of date", what).isEqualTo(outOfDate(revision));
    }

    private void lists() {
        Map<Long, DeviceRow> rows = rows("").stream().collect(Collectors.toMap(DeviceRow::id, row -> row));
        for (Model.Unit unit : model.units) {
            DeviceRow row = rows.get(unit.id);
            Model.Rev current = unit.current();
            standing(row.standing(), current, current.facts.markets());
            assertThat(row.worst().status())
                    .as("row of %s", unit.id)
                    .isEqualTo(status(current, current.facts.markets()));
            assertThat(Optional.ofNullable(row.other())
                            .map(other -> other.worst().status()))
                    .as("beside the row of %s", unit.id)
                    .isEqualTo(worst(model.inUse(unit).stream().filter(each -> each != current)));
        }
        Map<DeviceStatus, Predicate<List<Model.Rev>>> groups = Map.of(
                DeviceStatus.PASSING, inUse -> worst(inUse.stream()).orElseThrow() == Status.PASS,
                DeviceStatus.NEEDS_TESTING, inUse -> worst(inUse.stream()).orElseThrow() == Status.NEEDS_TESTING,
                DeviceStatus.FAILING, inUse -> worst(inUse.stream()).orElseThrow() == Status.FAIL,
                DeviceStatus.OUT_OF_DATE, inUse -> inUse.stream().anyMatch(this::outOfDate));
        groups.forEach((group, belongs) -> assertThat(rows(group.id()))
                .map(DeviceRow::id)
                .as(group.label())
                .containsExactlyInAnyOrderElementsOf(model.units.stream()
                        .filter(unit -> model.counted(unit) && belongs.test(model.inUse(unit)))
                        .map(unit -> unit.id)
                        .toList()));
    }

    private void project(Model.Plan plan) {
        Project project = lab.get(Projects.class).load(plan.id);
        List<Status> statuses = new ArrayList<>();
        for (Model.Unit unit : plan.members) {
            Model.Rev revision = plan.shown(unit);
            ProjectDevice device = project.device(unit.id);
            for (String market : plan.markets) {
                statuses.add(status(revision, List.of(market)));
                assertThat(device.cell(market).market().status())
                        .as("cell of %s", unit.id)
                        .isEqualTo(statuses.getLast());
                if (revision.facts.markets().contains(market)) {
                    standing(device.cell(market).standing(), revision, List.of(market));
                }
            }
            assertThat(device.approved() != null)
                    .as("approved revision beside the draft of %s", unit.id)
                    .isEqualTo(!revision.state.frozen()
                            && unit.revisions.stream().anyMatch(each -> each.is(RevisionState.APPROVED)));
            grant(device.cell("fcc"), plan.grants.get(unit), revision);
        }
        Status status = statuses.stream().max(Comparator.naturalOrder()).orElse(Status.NOT_ASSESSED);
        assertThat(project.status()).isEqualTo(status);
        if (status == Status.FAIL && !plan.archived) {
            assertThat(rows("failing"))
                    .map(DeviceRow::id)
                    .as("the count behind a failing project")
                    .containsAnyElementsOf(
                            plan.members.stream().map(unit -> unit.id).toList());
        }
        assertThat(project.restsOnDraft())
                .isEqualTo(status == Status.PASS
                        && plan.members.stream()
                                .anyMatch(unit -> !plan.shown(unit).state.frozen()));
        assertThat(lab.get(ProjectList.class)
                        .page(ListQuery.of(Map.of("q", name, "status", status.id(), "archived", "" + plan.archived)))
                        .rows())
                .filteredOn(row -> row.id() == plan.id)
                .map(ProjectRow::standing, row -> (long) row.granted())
                .containsExactly(tuple(project.standing(), project.granted()));
        whatIf(plan.id, plan::shown);
    }

    private void grant(Cell cell, Model.Grant grant, Model.Rev shown) {
        if (grant != null) {
            assertThat(cell.certification().revision()).isEqualTo(grant.revision().label);
            boolean stillFor = grant.revision() == shown
                    && grant.facts().equals(shown.today())
                    && !shown.is(RevisionState.WITHDRAWN);
            assertThat(stillFor || (cell.needsALook() && !cell.granted()))
                    .as("a grant for other facts needs a look")
                    .isTrue();
        }
    }

    private void whatIf(Long projectId, Function<Model.Unit, Model.Rev> shown) {
        List<Outcome> outcomes = lab.get(WhatIf.class)
                .run(new Scenario(projectId, null, List.of("fcc")))
                .outcomes();
        for (Outcome outcome : outcomes) {
            Model.Rev revision = shown.apply(model.units.stream()
                    .filter(unit -> unit.id == outcome.deviceId())
                    .findFirst()
                    .orElseThrow());
            assertThat(outcome.after().status() == Status.PASS)
                    .as("what-if for %s", outcome.deviceId())
                    .isEqualTo(model.today(revision, List.of("fcc")) == Verdict.PASS
                            && !revision.is(RevisionState.WITHDRAWN));
            if (outcome.before().status() == Status.PASS) {
                assertThat(model.today(
                                revision,
                                revision.facts.markets().stream()
                                        .filter(market -> projectId == null
                                                || market.equals(
                                                        outcome.before().ruleSet()))
                                        .toList()))
                        .isEqualTo(Verdict.PASS);
            }
        }
    }

    private boolean outOfDate(Model.Rev revision) {
        Facts facts = revision.facts;
        // The limit also gives a worn device its minimum distance, unless a SAR result decides.
        return revision.state.frozen()
                && (facts.dBi() != revision.part.dBi
                        || revision.builtOn.touches(facts, model.module)
                        || (revision.frozenLimit != model.fccLimit && !facts.sarDecides()));
    }

    private Optional<Status> worst(Stream<Model.Rev> revisions) {
        return revisions.map(each -> status(each, each.facts.markets())).max(Comparator.naturalOrder());
    }

    private Status status(Model.Rev revision, List<String> markets) {
        if (!revision.facts.markets().containsAll(markets)) {
            return Status.NOT_ASSESSED;
        }
        Status status = Status.valueOf(model.worse(revision, markets).name());
        return status == Status.PASS && revision.is(RevisionState.WITHDRAWN) ? Status.NOT_ASSESSED : status;
    }

    private List<DeviceRow> rows(String status) {
        return lab.get(DeviceList.class)
                .page(ListQuery.of(Map.of("status", status)))
                .rows();
    }
}
