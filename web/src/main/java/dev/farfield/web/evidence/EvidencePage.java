package dev.farfield.web.evidence;

import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.evidence.Attachment;
import dev.farfield.persistence.evidence.Attachments;
import dev.farfield.persistence.evidence.FileLabel;
import dev.farfield.persistence.evidence.Folder;
import dev.farfield.persistence.evidence.Holder;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Backs /evidence, where the files of one revision, antenna, module or certification are attached and removed. */
@Named
@RequestScoped
public class EvidencePage {
    @Inject
    Attachments attachments;

    @Inject
    Revisions revisions;

    @Inject
    CurrentUser user;

    private Folder folder;
    private List<Attachment> files;
    private List<String> outsideResults;
    private @Nullable Revision revision;

    @PostConstruct
    void open() {
        folder = attachments.folder(HolderAddress.parse(PageAddress.request()::getParameter));
        files = attachments.in(folder);
        revision = folder.holder() instanceof Holder.OfRevision ? revisions.load(folder.id()) : null;
        outsideResults = revision == null ? List.of() : FileLabel.outsideResultsOf(revision.device());
    }

    public void remove() {
        Attempt.run(() -> {
            attachments.remove(user.actor(), PageAddress.id("file"), null);
            Attempt.leave("The file is removed.", "/evidence?" + getQuery());
        });
    }

    public Folder getFolder() {
        return folder;
    }

    public List<Attachment> getFiles() {
        return files;
    }

    /** Null unless the files are a revision's. */
    public @Nullable Revision getRevision() {
        return revision;
    }

    public List<String> getOutsideResults() {
        return outsideResults;
    }

    /** Those that no file backs. */
    public List<String> getUnbacked() {
        return outsideResults.stream()
                .filter(reference -> files.stream().noneMatch(file -> reference.equals(file.outsideResult())))
                .toList();
    }

    /** Whether the file is for an outside result that has since been removed, or given another reference. */
    public boolean stranded(Attachment file) {
        return file.outsideResult() != null && !outsideResults.contains(file.outsideResult());
    }

    public boolean isEditable() {
        return user.isEngineer() && folder.closed().isEmpty();
    }

    public String getQuery() {
        return HolderAddress.query(folder.holder());
    }

    /** The page of the antenna, module or project. */
    public String getParentUrl() {
        return "/" + folder.subject().kind().id() + "?id=" + folder.subject().id();
    }

    public String getSection() {
        return folder.subject().kind().id() + "s";
    }
}
