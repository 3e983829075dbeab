package dev.farfield.persistence.settings;

import dev.farfield.persistence.Sql;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.history.History;
import dev.farfield.persistence.history.Subject;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;

/** Users' handwritten signatures. Each user sets their own, and only issued reports carry them. */
@ApplicationScoped
@Transactional
public class SignatureImages {

    @Inject
    Sql sql;

    @Inject
    History history;

    public Optional<LabFile> of(String username) {
        return sql.first(
                "select media_type, content from signature_image where username = ?",
                row -> new LabFile(row.getString(1).replace("image/", "signature."), row.getString(1), row.getBytes(2)),
                username);
    }

    /** The caller has checked that reports can print it. */
    public void store(Actor actor, LabFile image) {
        actor.require(Role.ENGINEER);
        sql.update("""
                insert into signature_image (username, media_type, content) values (?, ?, ?)
                on conflict (username) do update set media_type = excluded.media_type, content = excluded.content""", actor.username(), image.mediaType(), image.content());
        history.record(actor, Subject.lab("Signatures"), "Set their signature for reports", List.of(), null);
    }

    public void remove(Actor actor) {
        if (sql.update("delete from signature_image where username = ?", actor.username()) > 0) {
            history.record(actor, Subject.lab("Signatures"), "Removed their signature for reports", List.of(), null);
        }
    }
}
