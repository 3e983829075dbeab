package dev.farfield.web.customer;

import dev.farfield.persistence.customer.Customer;
import dev.farfield.persistence.customer.Customers;
import dev.farfield.persistence.portfolio.CustomerList;
import dev.farfield.persistence.portfolio.ListQuery;
import dev.farfield.persistence.portfolio.Page;
import dev.farfield.persistence.portfolio.ProjectRow;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Map;

/** A customer with its projects. */
@Named
@RequestScoped
public class CustomerPage {
    @Inject
    Customers customers;

    @Inject
    CustomerList lists;

    @Inject
    CurrentUser user;

    private Customer customer;
    private Page<ProjectRow> projects;

    @PostConstruct
    void open() {
        long id = PageAddress.id("id");
        customer = customers.load(id);
        projects = lists.projects(id, ListQuery.of(Map.of("size", "20")));
    }

    public void archive(boolean archived) {
        Attempt.run(() -> {
            customers.archive(user.actor(), customer.id(), archived, null);
            Attempt.leave(
                    archived ? "The customer is archived." : "The customer is back in use.",
                    "/customer?id=" + customer.id());
        });
    }

    public Customer getCustomer() {
        return customer;
    }

    public Page<ProjectRow> getProjects() {
        return projects;
    }
}
