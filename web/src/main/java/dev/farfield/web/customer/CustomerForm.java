package dev.farfield.web.customer;

import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.customer.Customer;
import dev.farfield.persistence.customer.CustomerDetails;
import dev.farfield.persistence.customer.Customers;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import dev.farfield.web.faces.Typing;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;

/** Adds a customer, or changes its details. */
@Named
@ViewScoped
public class CustomerForm implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    Customers customers;

    @Inject
    CurrentUser user;

    private final Typing typed = new Typing();
    private long id;
    private long version;

    public void open() {
        user.actor().require(Role.ENGINEER);
        if (!PageAddress.text("id").isEmpty()) {
            Customer customer = customers.load(PageAddress.id("id"));
            CustomerDetails details = customer.details();
            id = customer.id();
            version = customer.version();
            typed.with("name", details.name())
                    .with("address", details.address())
                    .with("contact", details.contact())
                    .with("email", details.email())
                    .with("phone", details.phone());
        }
    }

    public void save() {
        Attempt.run(() -> {
            CustomerDetails details = new CustomerDetails(
                    typed.text("name"),
                    typed.text("address"),
                    typed.text("contact"),
                    typed.text("email"),
                    typed.text("phone"));
            Customer saved = id == 0
                    ? customers.create(user.actor(), details, null)
                    : customers.update(user.actor(), id, version, details, typed.reason());
            Attempt.leave("The customer is saved.", "/customer?id=" + saved.id());
        });
    }

    /** Zero for a new customer. */
    public long getId() {
        return id;
    }

    public Typing getTyped() {
        return typed;
    }
}
