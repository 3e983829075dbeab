package dev.farfield.web.device;

import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.rules.Rules;
import dev.farfield.web.device.edit.Modes;
import dev.farfield.web.device.edit.Typed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The dialog that is open on the device page, if any. Its content is loaded only while it is. */
@Named
@RequestScoped
public class Panel {
    private static final Set<String> PANELS = Set.of("working", "mode", "antenna", "copy-radio", "bands", "markets");

    @Inject
    DevicePage page;

    @Inject
    Rules rules;

    @Inject
    Revisions revisions;

    // Facelets may read an expression more than once, and these query.
    private @Nullable List<Working> working;
    private @Nullable List<Revision> source;

    public String getTemplate() {
        String name = page.typed().text("panel");
        return PANELS.contains(name) ? "/WEB-INF/device/panel-" + name + ".xhtml" : "";
    }

    /** The mode asked for, or none where it has gone meanwhile; the dialog then closes. */
    public List<ModeDetails> getMode() {
        Typed asked = page.typed();
        return Modes.find(page.getDevice(), asked.text("panelRadio"), asked.text("panelMode")).stream()
                .map(mode -> new ModeDetails(page.getDevice(), mode))
                .toList();
    }

    public List<Working> getWorking() {
        if (working == null) {
            Typed asked = page.typed();
            working = Working.of(
                            page.getRevision(),
                            rules.current(),
                            asked.text("panelMarket"),
                            asked.text("panelRadio"),
                            asked.text("panelMode"))
                    .stream()
                    .toList();
        }
        return working;
    }

    public BandList getBands() {
        return BandList.of(page.typed().text("panelQuery"), page.getDevice());
    }

    /** The current revision of the device chosen to copy a radio from, or none yet. */
    public List<Revision> getSource() {
        if (source == null) {
            Typed asked = page.typed();
            source = asked.text("panelSource").isEmpty()
                    ? List.of()
                    : List.of(revisions.load(asked.whole("panelSource"), null));
        }
        return source;
    }
}
