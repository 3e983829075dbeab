package dev.farfield.web.history;

import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.customer.Customers;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.history.Subject;
import dev.farfield.persistence.module.Modules;
import dev.farfield.persistence.project.Projects;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** Finds what a history is of, so that an unknown id is "not found" and not an empty history. */
@ApplicationScoped
public class Subjects {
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

    /** Under today's name. */
    public Subject load(Subject.Kind kind, long id) {
        return switch (kind) {
            case DEVICE ->
                Subject.device(id, revisions.load(id, null).device().identity().model());
            case ANTENNA -> Subject.antenna(id, antennas.load(id).antenna().name());
            case MODULE -> Subject.module(id, modules.load(id).module().name());
            case PROJECT -> Subject.project(id, projects.load(id).details().name());
            case CUSTOMER -> Subject.customer(id, customers.load(id).details().name());
            case LAB -> Subject.lab("");
        };
    }
}
