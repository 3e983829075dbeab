package dev.farfield.persistence.portfolio;

import dev.farfield.core.device.Radio;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.customer.CustomerDetails;
import dev.farfield.persistence.customer.Customers;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.evidence.Attachments;
import dev.farfield.persistence.evidence.FileLabel;
import dev.farfield.persistence.evidence.Holder;
import dev.farfield.persistence.evidence.ReceivedFile;
import dev.farfield.persistence.review.Comments;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The examples' customer, evidence and comment. */
@ApplicationScoped
public class ExamplePapers {
    static final String CUSTOMER = "Example customer";

    @Inject
    Customers customers;

    @Inject
    Attachments attachments;

    @Inject
    Comments comments;

    void addCustomer(Actor actor, String reason) {
        if (customers.named(CUSTOMER).isEmpty()) {
            customers.create(
                    actor,
                    new CustomerDetails(
                            CUSTOMER,
                            "1 Example Street\nExample Town",
                            "Compliance desk",
                            "compliance@example.com",
                            ""),
                    reason);
        }
    }

    void attachDeclaration(Actor actor, Revision draft) {
        byte[] text = "An example of evidence. A real declaration would give each mode's tune-up power.\n"
                .getBytes(StandardCharsets.UTF_8);
        try (ReceivedFile file = ReceivedFile.read(new ByteArrayInputStream(text))) {
            attachments.attach(
                    actor,
                    new Holder.OfRevision(draft.deviceId(), draft.label()),
                    new FileLabel("tune-up-declaration.txt", "From the customer", ""),
                    file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void commentOnFirstMode(Actor reviewer, Revision draft) {
        Radio radio = draft.device().radios().getFirst();
        comments.add(
                reviewer,
                draft.deviceId(),
                draft.label(),
                radio.name(),
                radio.modes().getFirst().name(),
                "With this antenna it fails in Canada. Can the power come down?");
    }
}
