package dev.farfield.web.picker;

import dev.farfield.persistence.antenna.Antennas;
import dev.farfield.persistence.portfolio.CustomerList;
import dev.farfield.persistence.portfolio.CustomerRow;
import dev.farfield.persistence.portfolio.DeviceList;
import dev.farfield.persistence.portfolio.ListQuery;
import dev.farfield.persistence.portfolio.ModuleList;
import dev.farfield.persistence.portfolio.ProjectList;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;

/** Completes what is typed into ff:picker. Archived records are not offered. */
@Named
@RequestScoped
public class Suggestions {
    public static final int MOST = 15;

    @Inject
    DeviceList devices;

    @Inject
    Antennas antennas;

    @Inject
    ModuleList modules;

    @Inject
    ProjectList projects;

    @Inject
    CustomerList customers;

    public List<Suggestion> devices(String typed) {
        return devices.page(query(typed)).rows().stream()
                .map(row -> Suggestion.of(row.id(), row.model(), row.manufacturer(), row.fccId()))
                .toList();
    }

    public List<Suggestion> antennas(String typed) {
        return antennas.find(typed, MOST).stream()
                .map(entry -> Suggestion.of(entry, ""))
                .toList();
    }

    public List<Suggestion> modules(String typed) {
        return modules.page(query(typed)).rows().stream()
                .map(row -> Suggestion.of(
                        row.id(),
                        row.module().name(),
                        row.module().maker(),
                        row.module().fccId()))
                .toList();
    }

    public List<Suggestion> projects(String typed) {
        return projects.page(query(typed)).rows().stream()
                .map(row -> Suggestion.of(row.id(), row.name(), row.customer()))
                .toList();
    }

    /** Names only, since a project may name a customer that is new. */
    public List<String> customers(String typed) {
        return customers.page(query(typed)).rows().stream()
                .map(CustomerRow::name)
                .toList();
    }

    private static ListQuery query(String typed) {
        return ListQuery.of(Map.of("q", typed, "size", Integer.toString(MOST)));
    }
}
