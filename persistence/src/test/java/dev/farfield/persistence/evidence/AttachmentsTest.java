package dev.farfield.persistence.evidence;

import static dev.farfield.persistence.TestLab.ENGINEER;
import static dev.farfield.persistence.TestLab.REVIEWER;
import static dev.farfield.persistence.TestLab.VIEWER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.farfield.core.device.OutsideResult;
import dev.farfield.db.Database;
import dev.farfield.db.Schema;
import dev.farfield.db.TestDatabase;
import dev.farfield.db.backup.Backup;
import dev.farfield.db.backup.BackupFile;
import dev.farfield.db.backup.Restore;
import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.frozen.FrozenCheck;
import dev.farfield.persistence.history.HistoryEntry;
import dev.farfield.persistence.history.HistoryLog;
import dev.farfield.persistence.history.Subject;
import dev.farfield.persistence.project.Project;
import dev.farfield.persistence.project.TestProjects;
import dev.farfield.persistence.review.Reviews;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AttachmentsTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    /** The published SHA-256 of "abc" (FIPS 180). */
    private static final String ABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    private final Attachments attachments = LAB.get(Attachments.class);

    @ParameterizedTest
    @ValueSource(ints = {1, 256 * 1024 - 1, 256 * 1024, 256 * 1024 + 1, 700_000})
    void givesBackEveryByte(int size) throws IOException {
        byte[] content = new byte[size];
        new Random(size).nextBytes(content);

        Attachment file = attach(holder(draft("Bytes")), "scan.bin", content);

        assertThat(file.size()).isEqualTo(size);
        assertThat(contentOf(file)).isEqualTo(content);
    }

    @Test
    void refusesAnEmptyOrBrokenOffFileAndStopsReadingAnEndlessOne() throws IOException {
        InputStream broken = InputStream.nullInputStream();
        broken.close();
        assertThatThrownBy(() ->
                        ReceivedFile.read(new SequenceInputStream(new ByteArrayInputStream(bytes("abc")), broken)))
                .hasMessageContaining("cut short");
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 0;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                return length;
            }
        };

        assertThatThrownBy(() -> ReceivedFile.read(endless)).hasMessageContaining("at most 100 MB");
        assertThatThrownBy(() -> ReceivedFile.read(InputStream.nullInputStream()))
                .hasMessage("file: is empty");
    }

    @Test
    void approvalFreezesItsOwnFilesAndItsAntennasUnderItsHash() throws IOException {
        Revision draft = draft("Frozen");
        Attachment own = attach(holder(draft), "photos.pdf", bytes("abc"));
        Attachment sheet = attach(antenna(draft), "sheet.pdf", bytes("first sheet"));
        Revision approved = TestDevices.approve(LAB, TestDevices.reload(LAB, draft));

        attachments.remove(ENGINEER, sheet.id(), "Outdated");
        attach(antenna(draft), "sheet 2.pdf", bytes("second sheet"));

        List<Attachment> frozen = attachments.ofRevision(approved.id());
        assertThat(frozen)
                .extracting(Attachment::name, Attachment::about, Attachment::sha256)
                .containsExactly(
                        tuple("photos.pdf", "The revision", ABC),
                        tuple("sheet.pdf", "Antenna Frozen antenna", sheet.sha256()));
        assertThat(contentOf(frozen.getLast())).isEqualTo(bytes("first sheet"));
        assertThat(LAB.column("select content from frozen_revision where revision_id = " + approved.id())
                        .getFirst())
                .contains(ABC, sheet.sha256());
        checkFrozen(approved);
        assertThatThrownBy(() -> attachments.remove(ENGINEER, own.id(), null)).hasMessageContaining("files are frozen");
        assertThatThrownBy(() -> attach(holder(draft), "late.pdf", bytes("late")))
                .hasMessageContaining("files are frozen");
        for (String statement : List.of(
                "delete from attachment where id = " + own.id(),
                "update attachment set name = 'other' where id = " + own.id(),
                "insert into attachment (sha256, name, note, added_by, revision_id) values ('%s', 'x', '', '', %s)"
                        .formatted(ABC, approved.id()),
                "update stored_chunk set content = 'x' where sha256 = '" + ABC + "'",
                "delete from stored_chunk where sha256 = '" + ABC + "'",
                "insert into stored_chunk values ('" + ABC + "', 1, 'x')",
                "delete from stored_file where sha256 = '" + ABC + "'",
                "truncate stored_chunk")) {
            assertThatThrownBy(() -> LAB.execute(statement), statement).hasStackTraceContaining("ERROR: ");
        }

        Revision next = LAB.get(Devices.class).newRevision(ENGINEER, draft.deviceId(), "A", null);
        assertThat(attachments.ofRevision(next.id()))
                .extracting(Attachment::name)
                .containsExactly("photos.pdf", "sheet 2.pdf");
    }

    @Test
    void aChangeMadeWithTheGuardsLiftedIsFound() throws IOException {
        Revision draft = draft("Tampered");
        Attachment file = attach(holder(draft), "report.pdf", bytes("as measured"));
        Revision approved = TestDevices.approve(LAB, TestDevices.reload(LAB, draft));

        LAB.execute("""
                alter table stored_chunk disable trigger user; alter table attachment disable trigger user;
                update stored_chunk set content = 'as  desired' where sha256 = '%s'; update attachment set name = 'x' where id = %s;
                alter table stored_chunk enable trigger user; alter table attachment enable trigger user""".formatted(file.sha256(), file.id()));

        assertThatThrownBy(() -> contentOf(file)).hasMessageContaining("no longer matches its hash");
        assertThatThrownBy(() -> checkFrozen(approved)).hasMessageContaining("no longer matches the hash");
    }

    @Test
    void aReviewerApprovesOnlyTheFilesThatWereThereToSee() throws IOException {
        Revision submitted = TestDevices.submit(LAB, draft("Reviewed"));

        assertThatThrownBy(() -> attach(holder(submitted), "late.pdf", bytes("late")))
                .hasMessageContaining("Recall it");
        attach(antenna(submitted), "new sheet.pdf", bytes("new"));

        assertThatThrownBy(() -> LAB.get(Reviews.class)
                        .approve(
                                REVIEWER,
                                submitted.deviceId(),
                                "A",
                                submitted.version(),
                                TestDevices.acknowledging(submitted, true)))
                .isInstanceOf(StaleEditException.class);
    }

    @Test
    void contentIsKeptOnceAndGoesWithItsLastAttachment() throws IOException {
        Revision draft = draft("Twice");
        Project project = TestProjects.create(LAB, TestProjects.details("Filing", "fcc"), draft);
        Holder cell = new Holder.OfCertification(project.id(), draft.deviceId(), "fcc");
        Attachment first = attach(holder(draft), "grant.pdf", bytes("grant"));
        Attachment second = attach(cell, "grant.pdf", bytes("grant"));
        String chunks = "select position from stored_chunk where sha256 = '" + first.sha256() + "'";

        assertThat(attach(cell, "grant.pdf", bytes("grant"))).isEqualTo(second);
        assertThatThrownBy(() -> attachments.remove(VIEWER, first.id(), null)).isInstanceOf(ForbiddenException.class);
        assertThatThrownBy(
                        () -> attach(new Holder.OfCertification(project.id(), draft.deviceId(), "eu"), "x", bytes("x")))
                .isInstanceOf(NotFoundException.class);
        attachments.remove(ENGINEER, first.id(), null);
        assertThat(LAB.column(chunks)).hasSize(1);
        attachments.remove(ENGINEER, second.id(), "Wrong file");

        assertThat(LAB.column(chunks)).isEmpty();
        HistoryEntry removal = LAB.get(HistoryLog.class)
                .of(Subject.Kind.PROJECT, project.id(), null, 1)
                .getFirst();
        assertThat(removal.action()).isEqualTo("Removed grant.pdf");
        assertThat(removal.changes().getFirst().before()).contains(first.sha256());
    }

    @Test
    void aFileBacksAnOutsideResultByItsReference() throws IOException {
        Revision draft = TestDevices.create(
                LAB,
                TestDevices.device("Worn", TestDevices.antenna("Chip", 0), 2)
                        .withModes((radio, mode) ->
                                mode.withEvaluations(List.of(new OutsideResult("fcc", 1.2, 1.6, "W/kg", "SAR-7")))));

        assertThat(FileLabel.outsideResultsOf(draft.device())).containsExactly("SAR-7");
        try (ReceivedFile file = ReceivedFile.read(new ByteArrayInputStream(bytes("sar")))) {
            assertThat(attachments
                            .attach(ENGINEER, holder(draft), new FileLabel("sar.pdf", "", "SAR-7"), file)
                            .about())
                    .isEqualTo("Outside result SAR-7");
            assertThatThrownBy(() ->
                            attachments.attach(ENGINEER, holder(draft), new FileLabel("sar.pdf", "", "SAR-8"), file))
                    .hasMessageContaining("no outside result with the reference \"SAR-8\"");
        }
    }

    @Test
    void aBackupBringsBackFrozenFiles(@TempDir Path folder) throws Exception {
        byte[] content = new byte[300_000];
        new Random(2).nextBytes(content);
        Revision draft = draft("Backed up");
        Attachment file = attach(holder(draft), "scan.bin", content);
        TestDevices.approve(LAB, TestDevices.reload(LAB, draft));
        Database restored = TestDatabase.empty();

        Backup.write(LAB.database(), folder.resolve("lab.zip"));
        Restore.into(new Schema(restored), BackupFile.verified(folder.resolve("lab.zip")));

        assertThat(TestDatabase.query(restored, """
                select encode(sha256(string_agg(content, '' order by position)), 'hex')
                from attachment join stored_chunk using (sha256) where id =\s""" + file.id())).isEqualTo(file.sha256());
    }

    @Test
    void anImportKeepsItsFileInItsOwnTransaction() {
        Revision draft = LAB.inTransaction(() -> {
            Revision made = draft("Imported");
            attachments.keep(ENGINEER, made.deviceId(), made.label(), "filing.pdf", bytes("filing"));
            return made;
        });

        assertThat(attachments.ofRevision(draft.id()))
                .extracting(Attachment::name)
                .containsExactly("filing.pdf");
    }

    private Attachment attach(Holder holder, String name, byte[] content) throws IOException {
        try (ReceivedFile file = ReceivedFile.read(new ByteArrayInputStream(content))) {
            return attachments.attach(ENGINEER, holder, new FileLabel(name, "", ""), file);
        }
    }

    private static void checkFrozen(Revision approved) {
        LAB.inTransaction(() -> {
            LAB.get(FrozenCheck.class).require(approved.id(), approved.device());
            return approved;
        });
    }

    private static byte[] contentOf(Attachment file) throws IOException {
        var out = new ByteArrayOutputStream();
        LAB.get(FileContents.class).write(file, out);
        return out.toByteArray();
    }

    private static Revision draft(String model) {
        return TestDevices.create(LAB, TestDevices.device(model));
    }

    private static Holder holder(Revision revision) {
        return new Holder.OfRevision(revision.deviceId(), revision.label());
    }

    private static Holder antenna(Revision revision) {
        return new Holder.OfAntenna(revision.catalogueIds().values().iterator().next());
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
