package dev.farfield.documents.report;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.documents.report.layout.TableBuilder;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The columns that every table of results starts and ends with. */
final class ModeColumns<T> {

    private final Assessed market;
    private final List<T> rows;
    private final Function<T, ModeResult> mode;
    private final TableBuilder<T> table;

    ModeColumns(Assessed market, List<T> rows, Function<T, ModeResult> mode) {
        this.market = market;
        this.rows = rows;
        this.mode = mode;
        boolean radios = market.device().radios().size() > 1;
        boolean bandNames = rows.stream()
                .map(mode)
                .anyMatch(each -> !each.mode()
                        .toLowerCase(Locale.ROOT)
                        .contains(each.bandName().toLowerCase(Locale.ROOT)));
        table = new TableBuilder<>(rows)
                .text("Radio", row -> radios ? mode.apply(row).radio() : "")
                .text("Mode", mode.andThen(ModeResult::mode))
                .text("Band name", mode.andThen(each -> bandNames ? each.bandName() : ""))
                .number(
                        "Frequency\n(MHz)",
                        mode.andThen(each ->
                                Band.ofMegahertz(each.fromMHz(), each.toMHz()).range()))
                .strongIf(row -> market.modes().size() > 1 && market.inWorstCase(mode.apply(row)));
    }

    static ModeColumns<ModeResult> of(Assessed market, List<ModeResult> modes) {
        return new ModeColumns<>(market, modes, each -> each);
    }

    /** A radiated power has no conducted power or gain of its own, so those are left blank beside its EIRP. */
    ModeColumns<T> power() {
        boolean radiated = rows.stream().map(mode).anyMatch(each -> !each.conducted());
        table.number("Tune-up\npower\n(dBm)", conducted(each -> Words.decibels(each.conductedDbm())))
                .number("Tune-up\npower\n(mW)", conducted(each -> Words.linear(each.conductedDbm())))
                .number(
                        "Gain\n(dBi)",
                        conducted(each -> each.gainDbi() == null ? "unknown" : Words.decibels(each.gainDbi())))
                .number("Gain\n(numeric)", conducted(each -> Words.linear(each.gainDbi())))
                .number("EIRP\n(dBm)", mode.andThen(each -> radiated ? Words.decibels(each.eirpDbm()) : ""))
                .number("EIRP\n(mW)", mode.andThen(each -> each.conducted() ? "" : Words.linear(each.eirpDbm())));
        return this;
    }

    ModeColumns<T> duty() {
        if (rows.stream().anyMatch(row -> !ModeField.DUTY.isUsual(market.inputs(mode.apply(row))))) {
            table.number(
                    "Duty\n(%)",
                    row -> Words.number(market.inputs(mode.apply(row)).dutyPercent()));
        }
        return this;
    }

    /** Adds the distance, and hands over the table for the columns of its own. */
    TableBuilder<T> distance() {
        boolean near = rows.stream().map(mode).allMatch(each -> each.portable() && !each.measured());
        return table.number(
                near ? "Distance\n(mm)" : "Distance\n(cm)",
                row -> Numbers.exact(
                        near
                                ? Distance.ofCentimetres(mode.apply(row).distanceCm())
                                        .millimetres()
                                : mode.apply(row).distanceCm()));
    }

    private Function<T, String> conducted(Function<ModeResult, String> text) {
        return mode.andThen(each -> each.conducted() ? text.apply(each) : "");
    }
}
