package dev.farfield.web.settings;

import dev.farfield.persistence.settings.SignatureImages;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.primefaces.event.FileUploadEvent;

/** The card on which users set their own signature for the reports that they prepare or approve. */
@Named
@RequestScoped
public class SignatureForm {
    @Inject
    CurrentUser user;

    @Inject
    SignatureImages images;

    public void upload(FileUploadEvent upload) {
        Attempt.run(
                "Your signature is stored.",
                () -> images.store(
                        user.actor(),
                        LabFiles.image("signature", "", upload.getFile().getContent())));
    }

    public void remove() {
        Attempt.run("Your signature is removed.", () -> images.remove(user.actor()));
    }

    public boolean isStored() {
        return images.of(user.actor().username()).isPresent();
    }
}
