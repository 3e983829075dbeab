package dev.farfield.web.tables;

import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.Uploads;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.primefaces.PrimeFaces;
import org.primefaces.event.FileUploadEvent;

/** A page that takes a pasted table or a file. */
public abstract class TablePage<F extends TableForm> implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final String CLOSED = "The file is no longer open here. Paste or choose it again.";

    @Inject
    OpenFiles files;

    private String key = "";

    abstract F newForm();

    /** A page with no file yet keeps nothing. */
    @SuppressWarnings("unchecked") // Only this page's own forms are kept under its key.
    public F getForm() {
        return (F) files.find(key).orElseGet(() -> {
            if (!key.isEmpty()) {
                key = "";
                Attempt.warn(CLOSED);
                PrimeFaces.current().ajax().update("reading");
            }
            return newForm();
        });
    }

    /** The browser keeps what was pasted, until a file replaces it. */
    public String getText() {
        return "";
    }

    public void setText(@Nullable String text) {
        keptForm().open("", Objects.requireNonNullElse(text, "").getBytes(StandardCharsets.UTF_8));
    }

    public void upload(FileUploadEvent upload) {
        keptForm().open(Uploads.name(upload), upload.getFile().getContent());
    }

    /** Names the open file to another page of the same session. */
    public String getKey() {
        return key;
    }

    void takeOver(String otherKey) {
        files.find(otherKey).ifPresentOrElse(other -> keptForm().takeOver(other), () -> Attempt.warn(CLOSED));
    }

    void close() {
        files.close(key);
        key = "";
    }

    @SuppressWarnings("unchecked") // As above.
    private F keptForm() {
        return (F) files.find(key).orElseGet(() -> {
            F form = newForm();
            key = files.keep(form);
            return form;
        });
    }
}
