package dev.farfield.web.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class DisplayTest {
    @Test
    void aMissingResultIsNeverZeroOrAPass() {
        assertThat(Formats.percent(null)).isEqualTo("–");
        assertThat(Formats.percent(OptionalDouble.empty())).isEqualTo("–");
        assertThat(Formats.distance(Double.NaN)).isEqualTo("–");
        assertThat(Formats.verdict(null)).isEqualTo("Not evaluated");
    }

    @Test
    void roundsTowardsSafety() {
        assertThat(Formats.percent(1.00001)).isEqualTo("100.1 %");
        assertThat(Formats.distance(20.001)).isEqualTo("20.1 cm");
        assertThat(Formats.atMost(3.019)).isEqualTo("3.01");
    }

    @Test
    void differentNamesGetDifferentAnchors() {
        assertThat(Anchors.modeAnchor("a-b", "c")).isNotEqualTo(Anchors.modeAnchor("a", "b-c"));
        assertThat(Anchors.modeAnchor("Wi-Fi", "802.11 \"n\"")).matches("[\\w-]+");
    }

    @Test
    void anAxisHasRoundTicksAroundItsData() {
        assertThat(Scale.fit(Axis.linear(""), DoubleStream.of(45, 100)).ticks())
                .extracting(Scale.Tick::label)
                .containsExactly("0", "20", "40", "60", "80", "100", "120");
        assertThat(Scale.fit(Axis.log(""), DoubleStream.of(0, 0.3, 2000, Double.NaN))
                        .ticks())
                .extracting(Scale.Tick::label)
                .containsExactly("0.1", "1", "10", "100", "1000", "10000");
    }

    @Test
    void aChartEscapesNamesAndBreaksItsLineAtAGap() {
        Series line = new Series("<b>'", List.of(new Point(0, 10), new Point(1, Double.NaN), new Point(2, 20)));

        String svg = ChartSvg.svg(new LineChart(
                "It's", Axis.categories("Revision", List.of("<A>", "B", "C")), Axis.linear("%"), List.of(line), 100.0));

        assertThat(svg)
                .contains("&lt;b&gt;&#39;", "&lt;A&gt;", "aria-label='It&#39;s'")
                .doesNotContain("<b>", "NaN")
                .containsPattern("series-0' d='M[\\d. ]+M[\\d. ]+'");
    }
}
