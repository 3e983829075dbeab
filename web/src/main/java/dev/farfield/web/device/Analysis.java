package dev.farfield.web.device;

import dev.farfield.core.Numbers;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Combination;
import dev.farfield.core.evaluation.Exemption;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.evaluation.Share;
import dev.farfield.web.ui.Formats;
import dev.farfield.web.ui.LineChart;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The results under the grid. Only the view that is open is built and drawn. */
@Named
@RequestScoped
public class Analysis {
    private static final List<String> VIEWS = List.of("shares", "headroom", "gain", "exemptions");

    @Inject
    DevicePage page;

    /** A radio's part of a bar: where it starts and how wide it is, in percent of the bar. */
    public record Segment(Share share, int colour, double start, double width) {}

    /** A market's worst combination as a bar, on which the limit stands at the given percent. */
    public record Bar(Assessment market, List<Segment> segments, double limitAt) {}

    public String getView() {
        String view = page.typed().text("view");
        return VIEWS.contains(view) ? view : VIEWS.getFirst();
    }

    /** The market whose headroom or exemptions are listed. */
    public Assessment getMarket() {
        Result result = page.getResult();
        return result.assessment(page.typed().text("viewMarket"))
                .orElse(result.assessments().getFirst());
    }

    public List<Finding> getFindings() {
        return Finding.in(page.getResult());
    }

    public List<GainRow> getGains() {
        return GainRow.in(page.getResult());
    }

    public @Nullable LineChart getChart() {
        return DistanceChart.of(page.getResult(), page.getDevice().exposure().distance());
    }

    public List<Bar> getBars() {
        return page.getResult().assessments().stream().map(this::bar).toList();
    }

    public String worstCase(Assessment market) {
        return names(market.worstCase());
    }

    public String modes(Combination combination) {
        return names(combination.shares());
    }

    public String comparedMw(ModeResult mode) {
        Exemption exemption = mode.exemption();
        return exemption == null ? Formats.MISSING : Numbers.against(exemption.comparedMw(), exemption.thresholdMw());
    }

    private static String names(List<Share> shares) {
        return shares.isEmpty()
                ? Formats.MISSING
                : shares.stream()
                        .map(share ->
                                share.radio().equals(share.mode()) ? share.mode() : share.radio() + " " + share.mode())
                        .collect(Collectors.joining(" + "));
    }

    private Bar bar(Assessment market) {
        Double total = market.totalRatio();
        double full = Math.max(1, total == null ? 0 : total);
        List<String> radios =
                page.getDevice().radios().stream().map(radio -> radio.name()).toList();
        List<Segment> segments = new ArrayList<>();
        double start = 0;
        for (Share share : market.worstCase()) {
            Double ratio = share.ratio();
            double width = ratio == null ? 0 : 100 * ratio / full;
            segments.add(new Segment(share, radios.indexOf(share.radio()) % 9, start, width));
            start += width;
        }
        return new Bar(market, segments, 100 / full);
    }
}
