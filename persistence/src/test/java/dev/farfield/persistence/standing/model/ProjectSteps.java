package dev.farfield.persistence.standing.model;

import static dev.farfield.persistence.TestLab.ENGINEER;

import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.project.Certification;
import dev.farfield.persistence.project.Certifications;
import dev.farfield.persistence.project.Placement;
import dev.farfield.persistence.project.ProjectDevices;
import dev.farfield.persistence.project.Projects;
import dev.farfield.persistence.project.Stage;
import java.time.LocalDate;
import java.util.List;

/** The steps that change a project. */
record ProjectSteps(TestLab lab, Dice dice) {
    void place(Model.Plan plan, Model.Rev revision) {
        if (plan.archived) {
            return;
        }
        ProjectDevices members = lab.get(ProjectDevices.class);
        Model.Unit unit = revision.unit;
        long version = members.add(ENGINEER, plan.id, List.of(unit.id), null)
                .device(unit.id)
                .version();
        plan.members.add(unit);
        plan.pins.remove(unit);
        int choice = dice.random().nextInt(6);
        if (choice == 0) {
            dice.note("remove", revision, plan.id);
            members.remove(ENGINEER, plan.id, unit.id, null);
            plan.members.remove(unit);
        } else {
            boolean pin = choice > 2;
            dice.note(pin ? "pin" : "follow", revision, plan.id);
            members.place(ENGINEER, plan.id, unit.id, version, new Placement(pin ? revision.label : null, null), null);
            if (pin) {
                plan.pins.put(unit, revision);
            }
        }
    }

    void certify(Model.Plan plan) {
        if (!plan.archived && !plan.members.isEmpty()) {
            Model.Rev shown = plan.shown(dice.pick(List.copyOf(plan.members)));
            dice.note("certify", shown, plan.id);
            long version = lab.get(Projects.class)
                    .load(plan.id)
                    .device(shown.unit.id)
                    .cell("fcc")
                    .certificationVersion();
            Certification grant = new Certification(
                    Stage.GRANTED,
                    "G-" + dice.taken().size(),
                    LocalDate.EPOCH.plusDays(dice.taken().size()));
            lab.get(Certifications.class).record(ENGINEER, plan.id, shown.unit.id, "fcc", version, grant, null);
            plan.grants.put(shown.unit, new Model.Grant(shown, shown.state.frozen() ? shown.facts : shown.today()));
        }
    }

    void archive(Model.Plan plan) {
        if (plan.archived || dice.random().nextInt(3) == 0) {
            plan.archived = !plan.archived;
            dice.taken().add("archive: project " + plan.id + " " + plan.archived);
            lab.get(Projects.class).archive(ENGINEER, plan.id, plan.archived, null);
        }
    }
}
