package dev.farfield.persistence.module;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.evidence.Attachment;
import dev.farfield.persistence.evidence.Attachments;
import dev.farfield.persistence.evidence.FileLabel;
import dev.farfield.persistence.evidence.Holder;
import dev.farfield.persistence.evidence.ReceivedFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ModuleEvidenceTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    @Test
    void aModulesGrantReachesItsHostsAndStaysWithThoseApproved() throws IOException {
        Attachments attachments = LAB.get(Attachments.class);
        Built built = new Built(LAB, "Granted");
        Revision submitted = TestDevices.submit(LAB, built.host("Submitted"));
        Revision draft = built.host("Approved");

        Attachment grant;
        try (ReceivedFile file = ReceivedFile.read(new ByteArrayInputStream(new byte[] {1}))) {
            grant = attachments.attach(
                    TestLab.ENGINEER, new Holder.OfModule(built.id), new FileLabel("grant.pdf", "", ""), file);
        }
        assertThat(TestDevices.reload(LAB, submitted).version()).isGreaterThan(submitted.version());
        TestDevices.approve(LAB, draft);
        attachments.remove(TestLab.ENGINEER, grant.id(), null);

        assertThat(attachments.ofRevision(submitted.id())).isEmpty();
        assertThat(attachments.ofRevision(draft.id()))
                .extracting(Attachment::about, Attachment::sha256)
                .containsExactly(tuple("Module Granted", grant.sha256()));
    }
}
