package dev.farfield.web.api;

import dev.farfield.core.rules.Edition;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.core.rules.RuleSet;
import dev.farfield.core.rules.RuleTable;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.rules.Rules;
import dev.farfield.persistence.rules.TableConfirmation;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.api.protocol.Operation;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.LocalDate;
import java.util.List;

/** The rule sets, and the lab's confirmations of their tables. */
@ApplicationScoped
@Path("/")
public class RuleRoutes {
    /** A rule set's edition and its tables, as published. */
    public record RuleSetTables(Edition edition, List<RuleTable> tables) {}

    /** Who compared a table with the standard, and when. */
    public record ConfirmationRequest(String checkedBy, LocalDate checkedOn) {}

    @Inject
    CurrentUser user;

    @Inject
    Rules rules;

    @GET
    @Path("rules")
    @Operation(summary = "Every rule set's edition")
    public List<Edition> list() {
        return rules.current().all().stream().map(RuleSet::edition).toList();
    }

    @GET
    @Path("rules/{ruleSet}")
    @Operation(summary = "A rule set with its tables")
    public RuleSetTables read(@PathParam("ruleSet") String id) {
        RuleBook book = rules.current();
        if (!book.ids().contains(id)) {
            throw new NotFoundException("There is no rule set " + id + ".");
        }
        return new RuleSetTables(book.get(id).edition(), book.get(id).tables());
    }

    @GET
    @Path("confirmations")
    @Operation(summary = "The tables that the lab has checked against their standards")
    public List<TableConfirmation> confirmations() {
        return rules.confirmations();
    }

    @PUT
    @Path("confirmations/{ruleSet}/{table}")
    @Operation(summary = "Record that a table was checked, which lifts its caution", role = Role.ADMINISTRATOR)
    public void confirm(
            @PathParam("ruleSet") String ruleSet, @PathParam("table") String table, ConfirmationRequest check) {
        rules.confirm(user.actor(), ruleSet + "/" + table, check.checkedBy(), check.checkedOn());
    }

    @DELETE
    @Path("confirmations/{ruleSet}/{table}")
    @Operation(summary = "Withdraw a table's confirmation", role = Role.ADMINISTRATOR)
    public void withdrawConfirmation(@PathParam("ruleSet") String ruleSet, @PathParam("table") String table) {
        rules.withdrawConfirmation(user.actor(), ruleSet + "/" + table);
    }
}
