package dev.farfield.persistence.evidence;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.device.InputsReader;
import dev.farfield.persistence.history.FieldChange;
import dev.farfield.persistence.history.History;
import dev.farfield.persistence.history.Touched;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Attaches, lists and removes files of evidence. A file is never changed, so there is no edit to overwrite. */
@ApplicationScoped
@Transactional
public class Attachments {
    private static final int MOST_FILES = 200;
    private static final String OWN =
            "select a.*, f.size, a.copied_from as source from attachment a join stored_file f using (sha256) where ";

    /** The files that a revision has through its parts, until it is frozen and has them as its own. */
    private static final String OF_PARTS = """
            select distinct on (a.id) a.*, f.size, part.source
            from revision r, lateral (
                select a.id, 'Antenna ' || u.name as source from antenna_use u join attachment a using (antenna_id) where u.revision_id = r.id
                union all
                select a.id, 'Module ' || m.name from radio h
                join module m on fcc_key(m.fcc_id) = fcc_key(h.module_fcc_id) join attachment a on a.module_id = m.id
                where h.revision_id = r.id and h.module_fcc_id <> '') part
            join attachment a using (id) join stored_file f using (sha256)
            where r.id = ? and not is_frozen(r.state) order by a.id, part.source""";

    @Inject
    Sql sql;

    @Inject
    Folders folders;

    @Inject
    StoredFiles files;

    @Inject
    InputsReader inputs;

    @Inject
    History history;

    public Folder folder(Holder holder) {
        return folders.find(holder);
    }

    /** Oldest first. */
    public List<Attachment> in(Folder folder) {
        return folder.holder() instanceof Holder.OfRevision ? ofRevision(folder.id()) : own(folder);
    }

    /** Its own files, then those of its antennas and modules: today's, or once it is frozen, those of that day. */
    public List<Attachment> ofRevision(long revisionId) {
        return sql.list(
                OWN + "revision_id = ? union all (" + OF_PARTS + ") order by source nulls first, id",
                Attachment::read,
                revisionId,
                revisionId);
    }

    public Attachment load(long id) {
        return sql.first(OWN + "a.id = ?", Attachment::read, id).orElseThrow(() -> Folders.noFile(id));
    }

    /** What a file of this folder may be said to back. */
    public List<String> outsideResults(Folder folder) {
        return folder.holder() instanceof Holder.OfRevision
                ? FileLabel.outsideResultsOf(inputs.read(folder.id()).device())
                : List.of();
    }

    /** Refuses what {@link #attach} would, before the file has been sent. */
    public Folder check(Actor actor, Holder holder, FileLabel label) {
        actor.require(Role.ENGINEER);
        Folder folder = folders.find(holder);
        folder.requireOpen();
        if (!label.outsideResult().isEmpty() && !outsideResults(folder).contains(label.outsideResult())) {
            throw new InvalidInputException(
                    "outsideResult",
                    folder.title() + " has no outside result with the reference \"" + label.outsideResult() + "\"");
        }
        if (own(folder).size() >= MOST_FILES) {
            throw new RefusedException(
                    folder.title() + " has " + MOST_FILES + " files, which is the most it can have.");
        }
        return folder;
    }

    /** The same file under the same label is attached once, so a repeated upload does no harm. */
    public Attachment attach(Actor actor, Holder holder, FileLabel label, ReceivedFile file) {
        Folder folder = check(actor, holder, label);
        files.store(file);
        Optional<Attachment> same = own(folder).stream()
                .filter(each -> each.sha256().equals(file.sha256())
                        && label.equals(
                                new FileLabel(each.name(), each.note(), Objects.toString(each.outsideResult(), ""))))
                .findFirst();
        if (same.isPresent()) {
            return same.get();
        }
        Touched touched = folders.change(folder);
        List<Object> values = new ArrayList<>(
                List.of(file.sha256(), label.name(), label.note(), label.outsideResult(), actor.username()));
        values.addAll(folder.key());
        Attachment added = load(sql.list(
                        """
                        insert into attachment (sha256, name, note, outside_result, added_by, %s)
                        values (?, ?, ?, nullif(?, ''), ?, %s) returning id""".formatted(folder.columns(), folder.placeholders()), row -> row.getLong(1), values.toArray())
                .getFirst());
        history.record(
                actor,
                folder.subject(),
                "Attached " + added.name(),
                List.of(new FieldChange(folder.title(), null, inWords(added))),
                label.note(),
                touched);
        return added;
    }

    /** Keeps the file that a draft was imported from. */
    public Attachment keep(Actor actor, long deviceId, String label, String fileName, byte[] content) {
        try (ReceivedFile file = ReceivedFile.read(new ByteArrayInputStream(content))) {
            return attach(actor, new Holder.OfRevision(deviceId, label), new FileLabel(fileName, "Imported", ""), file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** History keeps its name and hash. Its content goes unless something else, such as an approved revision, has it too. */
    public void remove(Actor actor, long id, @Nullable String reason) {
        actor.require(Role.ENGINEER);
        Attachment file = load(id);
        files.lock(file.sha256());
        Folder folder = folders.find(folders.holderOf(id));
        Touched touched = folders.change(folder);
        sql.update("delete from attachment where id = ?", id);
        files.dropIfUnused(file.sha256());
        history.record(
                actor,
                folder.subject(),
                "Removed " + file.name(),
                List.of(new FieldChange(folder.title(), inWords(file), null)),
                reason,
                touched);
    }

    /** Gives a revision that is about to be frozen the files of its parts, for good. The caller holds its lock. */
    public void freeze(long revisionId) {
        sql.update("""
                insert into attachment (revision_id, copied_from, sha256, name, note, added_by, added_at)
                select ?, source, sha256, name, note, added_by, added_at from (%s) copied order by id""".formatted(OF_PARTS), revisionId, revisionId);
    }

    private List<Attachment> own(Folder folder) {
        return sql.list(
                OWN + "(" + folder.columns() + ") = (" + folder.placeholders() + ") order by a.id",
                Attachment::read,
                folder.key().toArray());
    }

    private static String inWords(Attachment file) {
        return file.name() + (file.outsideResult() == null ? "" : ", for " + file.outsideResult()) + " (SHA-256 "
                + file.sha256() + ")";
    }
}
