package dev.farfield.web.evidence;

import dev.farfield.core.InvalidInputException;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.evidence.Attachment;
import dev.farfield.persistence.evidence.Attachments;
import dev.farfield.persistence.evidence.FileContents;
import dev.farfield.persistence.evidence.FileLabel;
import dev.farfield.persistence.evidence.Holder;
import dev.farfield.persistence.evidence.ReceivedFile;
import dev.farfield.web.error.ProblemException;
import dev.farfield.web.http.Download;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Objects;

/** Streams files of evidence in and out, for the pages and the API alike. */
@ApplicationScoped
public class Transfers {
    @Inject
    Attachments attachments;

    @Inject
    FileContents contents;

    /** Whatever can be refused without the body is refused before it is read. */
    public Attachment receive(Actor actor, Holder holder, FileLabel label, HttpServletRequest request, InputStream body)
            throws IOException {
        if (request.getContentLengthLong() > ReceivedFile.MAX_BYTES) {
            throw new ProblemException(413, ReceivedFile.LIMIT);
        }
        if (Objects.toString(request.getContentType(), "")
                .toLowerCase(Locale.ROOT)
                .startsWith("multipart/form-data")) {
            throw new InvalidInputException(
                    "Content-Type", "the body must be the file itself, not a form (with curl, --data-binary)");
        }
        attachments.check(actor, holder, label);
        try (ReceivedFile file = ReceivedFile.read(body)) {

            return attachments.attach(actor, holder, label, file);
        } catch (ReceivedFile.TooLargeException e) {
            throw new ProblemException(413, ReceivedFile.LIMIT);
        }
    }

    /** Never under a type that a browser would show or run, whatever the file is. */
    public Download download(long id) {
        Attachment file = attachments.load(id);
        return new Download(file.name(), "application/octet-stream", file.size(), out -> contents.write(file, out));
    }
}
