package dev.farfield.core.rules;

import static dev.farfield.core.Samples.assertClose;
import static dev.farfield.core.Samples.assertRefused;
import static dev.farfield.core.Samples.cautions;
import static dev.farfield.core.Samples.device;
import static dev.farfield.core.Samples.eirp;
import static dev.farfield.core.Samples.occupational;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Caution;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Summary;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleBookTest {
    private final RuleBook book = RuleBook.standard();
    private final String fcc = book.get("fcc").text();

    @Test
    void hasNineRuleSets() {
        assertThat(book.all())
                .map(RuleSet::id)
                .containsExactly(
                        "fcc", "fcc-v06", "ised-4", "ised-5", "ised-6", "eu", "icnirp-1998", "icnirp-2020", "japan");
        assertThat(book.get("fcc").tables())
                .map(RuleTable::id)
                .containsExactly(
                        "fcc/general",
                        "fcc/occupational",
                        "fcc/route-a",
                        "fcc/route-b",
                        "fcc/route-c",
                        "fcc/low-frequency",
                        "fcc/stimulation",
                        "fcc/sar");
        assertThat(book.get("fcc").edition().density(2)).isEqualTo(2);
        assertThat(book.get("eu").edition().density(2)).isEqualTo(20);
    }

    @Test
    void aNewEditionIsOnlyANewTable() {
        RuleBook later =
                book.with(RuleSet.parse(fcc.replace("id: fcc", "id: fcc-next").replace("f/150", "f/300")));
        Device device = device("fcc", 20, eirp("900", 30));
        List<Summary> both = new Evaluator(later).summarize(device, List.of("fcc", "fcc-next"));
        assertClose(both.get(1).totalRatio(), 2 * both.get(0).totalRatio());
    }

    @Test
    void fingerprintsFollowFiguresAndNotProse() {
        RuleBook changed = book.with(RuleSet.parse(fcc.replace("f/150", "f/300")));
        assertThat(changed.fingerprint()).isNotEqualTo(book.fingerprint());
        assertThat(changed.get("fcc").tables().get(0).fingerprint())
                .isNotEqualTo(book.get("fcc").tables().get(0).fingerprint());
        assertThat(changed.get("fcc").tables().get(1))
                .isEqualTo(book.get("fcc").tables().get(1));
        assertThat(book.with(RuleSet.parse(fcc.replace("Averaged", "Taken"))).fingerprint())
                .isEqualTo(book.fingerprint());
    }

    @Test
    void aCheckLiftsTheCautionOfThatTableOnly() {
        RuleBook checked =
                book.withChecks(Map.of("japan/occupational", TableCheck.of("The lab", LocalDate.of(2026, 3, 1))));
        Device japan = occupational(device("japan", 20, eirp("900", 30)));
        assertThat(cautions(japan)).containsExactly("unconfirmed-table", "occupational");
        assertThat(new Evaluator(checked)
                        .evaluate(japan)
                        .assessments()
                        .getFirst()
                        .cautions())
                .map(Caution::code)
                .containsExactly("occupational");
        assertThat(checked.get("japan").tables())
                .map(RuleTable::status)
                .containsExactly(
                        "Law", "Checked against the standard by The lab on 2026-03-01", "Unconfirmed", "Secondary");
        assertThat(checked.get("ised-6")).isSameAs(book.get("ised-6"));
        assertThat(checked.fingerprint()).isEqualTo(book.fingerprint());
    }

    @Test
    void showsHowEachTableIsConfirmed() {
        String partly = "Secondary; figures marked † are unconfirmed";
        assertThat(book.get("ised-5").tables())
                .map(RuleTable::status)
                .containsExactly(
                        partly, partly, "Secondary", "Unconfirmed", "Unconfirmed", "Law", "Secondary", "Secondary");
        assertThat(book.get("ised-5").tables())
                .map(RuleTable::needsCheck)
                .containsExactly(true, true, false, true, true, false, false, false);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "f/150; f*150; general; is not a number or a formula",
                "f/150; /150; general; is not a number or a formula",
                "f/150; ''; general; has no figure",
                "300–1500; 301–1500; general; does not start where",
                "S (W/m²); S (mW/cm²); general; the columns must be",
                "confirmation: law; confirmation: sure; general.confirmation; must be one of",
                "kind: sar-based; kind: other; route-b.kind; unknown kind",
                "name: FCC; ''; name; is missing",
                "name: FCC; FCC; line 2; is not a setting",
                "f/150; f|150; line 20; do not match",
                "[occupational]; [general]; occupational; is missing",
                "[route-c]; '[route-d]\nkind: eirp\n[route-c]'; route-d; needs a heading"
            })
    void refusesABrokenFile(String text, String replacement, String field, String reason) {
        assertRefused(() -> RuleSet.parse(fcc.replace(text, replacement)), field, reason);
    }
}
