package dev.farfield.web.module;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Radio;
import dev.farfield.core.module.RadioModule;
import dev.farfield.documents.input.InputFile;
import dev.farfield.documents.input.Reading;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.persistence.NotFoundException;
import dev.farfield.persistence.RefusedException;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.Uploads;
import jakarta.faces.event.PhaseId;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.primefaces.event.FileUploadEvent;

/** Fills the form of a new module from a device's radio, a table or a report. */
public final class ModuleSource implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MOST_NOTES = 20;

    private final ModuleForm form;
    private String pasted = "";
    private String origin = "";
    private List<String> notes = List.of();

    ModuleSource(ModuleForm form) {
        this.form = form;
    }

    /** With it come the other radios that state the same FCC ID. */
    void takeRadio(Device device, String name) {
        Radio radio = device.radio(name)
                .orElseThrow(() -> new NotFoundException("This revision has no radio \"" + name + "\"."));
        String key = RadioModule.key(radio.moduleFccId());
        List<Radio> radios = key.isEmpty()
                ? List.of(radio)
                : device.radios().stream()
                        .filter(each -> RadioModule.key(each.moduleFccId()).equals(key))
                        .toList();
        form.takeFrom(device, radios, Map.of("fccId", radio.moduleFccId()));
        notes = radiated(radios).toList();
        origin = "radio " + name + " of " + device.identity().model();
    }

    public void upload(FileUploadEvent upload) {
        // It arrives before the inputs that were posted with it, which would then overwrite what was read.
        if (!PhaseId.INVOKE_APPLICATION.equals(upload.getPhaseId())) {
            upload.setPhaseId(PhaseId.INVOKE_APPLICATION);
            upload.queue();
            return;
        }
        String name = Uploads.name(upload);
        Attempt.run(() -> take(InputFile.of(name, upload.getFile().getContent()), name, true));
    }

    public void paste() {
        Attempt.run(() -> {
            if (pasted.isBlank()) {
                throw new InvalidInputException("pasted", "paste a table with its headings first");
            }
            take(
                    InputFile.of("", pasted.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8),
                    "the pasted table",
                    false);
        });
    }

    private void take(InputFile file, String name, boolean named) {
        Reading reading = file.read(ReadOptions.NONE);
        if (reading.devices().size() != 1) {
            throw new RefusedException(
                    "This holds " + reading.devices().size() + " devices. Give the rows of one module.");
        }
        Device device = reading.devices().getFirst();
        Identity identity = device.identity();
        form.takeFrom(
                device,
                device.radios(),
                Map.of(
                        "name",
                        named ? identity.model() : "",
                        "maker",
                        identity.manufacturer(),
                        "fccId",
                        identity.fccId(),
                        "icNumber",
                        identity.icNumber()));
        origin = name;
        int more = reading.notes().size() - MOST_NOTES;
        Stream<String> rest = more > 0 ? Stream.of("And " + more + " more: Import shows them all.") : Stream.empty();
        notes = Stream.of(radiated(device.radios()), reading.notes().stream().limit(MOST_NOTES), rest)
                .flatMap(each -> each)
                .toList();
    }

    private static Stream<String> radiated(List<Radio> radios) {
        return radios.stream()
                        .flatMap(radio -> radio.modes().stream())
                        .allMatch(mode -> mode.output().conducted())
                ? Stream.empty()
                : Stream.of(
                        "A radiated power already holds an antenna's gain. If hosts bring their own antennas, enter the conducted power.");
    }

    public String getPasted() {
        return pasted;
    }

    public void setPasted(String pasted) {
        this.pasted = pasted;
    }

    /** Empty until the form has been filled from something. */
    public String getOrigin() {
        return origin;
    }

    /** What the reader assumed, ignored or skipped. */
    public List<String> getNotes() {
        return notes;
    }
}
