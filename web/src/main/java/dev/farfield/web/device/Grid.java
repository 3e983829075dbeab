package dev.farfield.web.device;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.Result;
import dev.farfield.web.device.edit.NewRow;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** The modes by radio, ready to draw. A row that the browser already shows is not sent again. */
public record Grid(List<Section> sections) {

    /** A radio's rows, and what its empty row starts with. */
    public record Section(String name, String moduleFccId, List<Line> lines, String newKind, String newAntennas) {}

    /** A row with a digest of its content, which the browser sends back while it shows the row. */
    public record Line(ModeRow row, String digest, boolean kept) {}

    static Grid of(Device device, Result result, boolean editable, String digestsShown) {
        Set<String> shown = new HashSet<>(List.of(digestsShown.split(" ", -1)));
        List<Section> sections = new ArrayList<>();
        int position = 0;
        for (Radio radio : device.radios()) {
            List<Line> lines = new ArrayList<>();
            for (Mode mode : radio.modes()) {
                ModeRow row = ModeRow.of(radio, mode, result, position++);
                String digest = digest(editable + row.toString());
                lines.add(new Line(row, digest, shown.contains(digest)));
            }
            String antennas = NewRow.antennas(radio.modes(), device);
            sections.add(new Section(radio.name(), radio.moduleFccId(), lines, NewRow.kind(radio.modes()), antennas));
        }
        return new Grid(sections);
    }

    private static String digest(String content) {
        UUID hash = UUID.nameUUIDFromBytes(content.getBytes(StandardCharsets.UTF_8));
        return Long.toUnsignedString(hash.getLeastSignificantBits(), Character.MAX_RADIX);
    }
}
