package dev.farfield.persistence.customer;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.history.FieldChange;
import dev.farfield.persistence.history.History;
import dev.farfield.persistence.history.Subject;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Creates, reads, changes and archives customers. No two have the same name, whatever its capitals. */
@ApplicationScoped
@Transactional
public class Customers {
    @PersistenceContext
    EntityManager em;

    @Inject
    Sql sql;

    @Inject
    History history;

    public Customer load(long id) {
        return find(id, LockModeType.NONE).value();
    }

    /** The customer whom a project or a report names. */
    public Optional<Customer> named(String name) {
        return em
                .createQuery("from CustomerEntity where lower(name) = lower(?1)", CustomerEntity.class)
                .setParameter(1, name.strip().replaceAll("\\s+", " "))
                .getResultList()
                .stream()
                .findFirst()
                .map(CustomerEntity::value);
    }

    /** The same, made if there is none yet. */
    public Customer namedOrNew(Actor actor, String name) {
        return named(name).or(() -> holderOf(name)).orElseGet(() -> create(actor, CustomerDetails.named(name), null));
    }

    public Customer create(Actor actor, CustomerDetails details, @Nullable String reason) {
        actor.require(Role.ENGINEER);
        requireFree(details.name(), 0);
        CustomerEntity customer = new CustomerEntity();
        customer.set(details);
        em.persist(customer);
        return recorded(
                actor, customer, "Added the customer", FieldChange.differing(Map.of(), details.inWords()), reason);
    }

    /** A new name also goes to the customer's projects. Issued reports keep the name they were issued with. */
    public Customer update(
            Actor actor, long id, long expectedVersion, CustomerDetails details, @Nullable String reason) {
        actor.require(Role.ENGINEER);
        CustomerEntity customer = find(id, LockModeType.PESSIMISTIC_WRITE);
        if (customer.archived) {
            throw new RefusedException(customer.name + " is archived. Unarchive the customer to change it.");
        }
        StaleEditException.check("this customer", customer.version, expectedVersion);
        List<FieldChange> changes =
                FieldChange.differing(customer.value().details().inWords(), details.inWords());
        if (!customer.name.equals(details.name())) {
            requireFree(details.name(), id);
            // The version moves, so that a form opened under the old name cannot bring that name back.
            sql.update(
                    "update project set customer = ?, version = version + 1 where customer_id = ?", details.name(), id);
        }
        customer.set(details);
        return recorded(actor, customer, "Changed the customer", changes, reason);
    }

    /** An archived customer leaves the list and is no longer offered. Its projects stay as they are. */
    public Customer archive(Actor actor, long id, boolean archived, @Nullable String reason) {
        actor.require(Role.ENGINEER);
        CustomerEntity customer = find(id, LockModeType.PESSIMISTIC_WRITE);
        List<FieldChange> changes = FieldChange.archiving(customer.archived, archived);
        customer.archived = archived;
        return recorded(
                actor, customer, archived ? "Archived the customer" : "Unarchived the customer", changes, reason);
    }

    private void requireFree(String name, long ownId) {
        holderOf(name).filter(holder -> holder.id() != ownId).ifPresent(holder -> {
            throw new InvalidInputException(
                    "name",
                    "is taken by the " + (holder.archived() ? "archived " : "") + "customer "
                            + holder.details().name());
        });
    }

    /** Waits for anyone else who is taking the name. */
    private Optional<Customer> holderOf(String name) {
        sql.each("select pg_advisory_xact_lock(hashtext('customer'), hashtext(lower(?)))", row -> {}, name);
        return named(name);
    }

    private Customer recorded(
            Actor actor, CustomerEntity customer, String action, List<FieldChange> changes, @Nullable String reason) {
        if (!changes.isEmpty()) {
            history.record(actor, Subject.customer(customer.id, customer.name), action, changes, reason);
        }
        return customer.value();
    }

    private CustomerEntity find(long id, LockModeType lock) {
        return NotFoundException.unlessFound(em.find(CustomerEntity.class, id, lock), "customer", id);
    }
}
