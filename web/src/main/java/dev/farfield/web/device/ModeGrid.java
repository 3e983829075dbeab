package dev.farfield.web.device;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.evaluation.Result;
import dev.farfield.persistence.review.Comment;
import dev.farfield.web.device.Digests.Digest;
import dev.farfield.web.device.edit.AntennaText;
import dev.farfield.web.device.edit.Radios;
import dev.farfield.web.ui.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * The modes by radio, ready to draw.
 *
 * @param style the classes that show the columns which this device uses
 * @param widths the inline style that sizes the result columns
 */
public record ModeGrid(List<Section> sections, String style, String widths, int resultColumns) {
    /** From this many modes on, the browser is told to skip rows that are out of sight. */
    private static final int LONG = 40;

    private static final int SHORT_POWER = 8;
    private static final int SHORT_ANTENNAS = 11;

    /** A radio's rows. Its distance is the one that all of them have of their own. */
    public record Section(String name, String moduleFccId, String distance, String distanceHint, List<Line> lines) {}

    /** A row, with the text of the reviewers' open comments on it. */
    public record Line(GridRow row, String comments, Digest digest) {}

    static ModeGrid of(Device device, Result result, List<Comment> comments, boolean editable, Digests digests) {
        List<MarketColumn> markets =
                result.assessments().stream().map(MarketColumn::new).toList();
        List<Section> sections = new ArrayList<>();
        for (Radio radio : device.radios()) {
            List<Line> lines = new ArrayList<>();
            for (Mode mode : radio.modes()) {
                GridRow row = GridRow.of(device, radio.name(), mode, markets);
                String said = comments.stream()
                        .filter(each -> !each.modeRemoved()
                                && radio.name().equals(each.radio())
                                && mode.name().equals(each.mode()))
                        .map(each -> each.author() + ": " + each.text())
                        .collect(Collectors.joining("\n"));
                lines.add(new Line(row, said, digests.of(List.of(editable, row, said))));
            }
            boolean mixed = radio.modes().stream().anyMatch(mode -> mode.distance() != null);
            sections.add(new Section(
                    radio.name(),
                    radio.moduleFccId(),
                    Radios.distance(radio.modes()),
                    mixed ? "mixed" : Formats.plain(device.exposure().distance().centimetres()),
                    lines));
        }
        boolean farField = result.assessments().stream().anyMatch(market -> market.uses(ModeBasis.MPE));
        List<GridRow> rows = sections.stream()
                .flatMap(section -> section.lines().stream())
                .map(Line::row)
                .toList();
        StringJoiner style = new StringJoiner(" ")
                .add(rows.size() >= LONG ? "long" : "")
                .add(farField ? "far-field" : "")
                .add(
                        device.modes()
                                        .anyMatch(mode ->
                                                AntennaText.of(mode.antennas()).length() > SHORT_ANTENNAS)
                                ? "long-antennas"
                                : "")
                .add(device.modes().anyMatch(mode -> mode.distance() != null) ? "own-distances" : "")
                .add(
                        device.modes().anyMatch(mode -> mode.output().figures().length() > SHORT_POWER)
                                ? "long-powers"
                                : "")
                .add(
                        device.modes()
                                        .anyMatch(mode -> mode.measured()
                                                || mode.output().kind().equals("field"))
                                ? "long-kinds"
                                : "");
        return new ModeGrid(sections, style.toString(), ResultWidths.of(rows, markets.size()), 4 + markets.size());
    }
}
