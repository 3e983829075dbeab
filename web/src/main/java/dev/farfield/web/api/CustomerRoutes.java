package dev.farfield.web.api;

import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.customer.Customer;
import dev.farfield.persistence.customer.CustomerDetails;
import dev.farfield.persistence.customer.Customers;
import dev.farfield.persistence.portfolio.CustomerList;
import dev.farfield.persistence.portfolio.CustomerRow;
import dev.farfield.persistence.portfolio.DeviceRow;
import dev.farfield.persistence.portfolio.Page;
import dev.farfield.persistence.portfolio.ProjectRow;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.api.protocol.Created;
import dev.farfield.web.api.protocol.IfMatch;
import dev.farfield.web.api.protocol.Operation;
import dev.farfield.web.api.protocol.Versioned;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;

/** Customers. A project names its customer in text, and one that is named for the first time is made. */
@ApplicationScoped
@Path("/")
public class CustomerRoutes {
    @Inject
    CurrentUser user;

    @Inject
    Customers customers;

    @Inject
    CustomerList lists;

    @GET
    @Path("customers")
    @Operation(summary = "List the customers")
    public Page<CustomerRow> list(@BeanParam ListParameters list) {
        return lists.page(list.query());
    }

    @POST
    @Path("customers")
    @Operation(summary = "Add a customer", role = Role.ENGINEER)
    public Created<Versioned<Customer>> create(@QueryParam("reason") @Nullable String reason, CustomerDetails details) {
        Customer customer = customers.create(user.actor(), details, reason);
        return new Created<>("customers/" + customer.id(), versioned(customer));
    }

    @GET
    @Path("customers/{id}")
    @Operation(summary = "A customer")
    public Versioned<Customer> read(@PathParam("id") long id) {
        return versioned(customers.load(id));
    }

    @PUT
    @Path("customers/{id}")
    @Operation(summary = "Replace a customer's details; its projects take a new name", role = Role.ENGINEER)
    public Versioned<Customer> replace(
            @PathParam("id") long id,
            @BeanParam IfMatch ifMatch,
            @QueryParam("reason") @Nullable String reason,
            CustomerDetails details) {
        return ifMatch.apply(version -> versioned(customers.update(user.actor(), id, version, details, reason)));
    }

    @PUT
    @Path("customers/{id}/archived")
    @Operation(summary = "Archive or unarchive a customer", role = Role.ENGINEER)
    public void archive(@PathParam("id") long id, @QueryParam("reason") @Nullable String reason, Archiving wanted) {
        customers.archive(user.actor(), id, wanted.archived(), reason);
    }

    @GET
    @Path("customers/{id}/projects")
    @Operation(summary = "List a customer's projects")
    public Page<ProjectRow> projects(@PathParam("id") long id, @BeanParam ListParameters list) {
        return lists.projects(customers.load(id).id(), list.query());
    }

    @GET
    @Path("customers/{id}/devices")
    @Operation(summary = "List the devices in a customer's projects")
    public Page<DeviceRow> devices(@PathParam("id") long id, @BeanParam ListParameters list) {
        return lists.devices(customers.load(id).id(), list.query());
    }

    private static Versioned<Customer> versioned(Customer customer) {
        return new Versioned<>(customer, customer.version());
    }
}
