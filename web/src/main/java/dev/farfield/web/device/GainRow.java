package dev.farfield.web.device;

import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.BandMaxGain;
import dev.farfield.core.evaluation.Result;
import dev.farfield.web.ui.Formats;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A band of the maximum-gain table, with two figures per market: alone, then together. */
public record GainRow(String radio, String band, List<String> gains) {

    static List<GainRow> in(Result result) {
        List<List<BandMaxGain>> markets =
                result.assessments().stream().map(Assessment::maxGains).toList();
        List<GainRow> rows = new ArrayList<>();
        for (int i = 0; i < markets.getFirst().size(); i++) {
            List<String> gains = new ArrayList<>();
            for (List<BandMaxGain> market : markets) {
                gains.add(text(market.get(i).aloneDbi()));
                gains.add(text(market.get(i).togetherDbi()));
            }
            BandMaxGain band = markets.getFirst().get(i);
            rows.add(new GainRow(band.radio(), band.band().range(), gains));
        }
        return rows;
    }

    private static String text(@Nullable Double dbi) {
        return dbi != null && dbi.isInfinite() ? "Any" : Formats.atMost(dbi);
    }
}
