package dev.farfield.acceptance.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.farfield.acceptance.support.Cli;
import dev.farfield.acceptance.support.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The evaluate and check commands of the packaged jar. */
class CommandsIT {
    private static final Path CASES = Cli.ROOT.resolve("examples/cases");

    @Test
    void evaluatePrintsOneJsonLinePerFileInOrder() throws IOException {
        Cli run =
                Cli.run("evaluate", CASES.resolve("mpe-sum-fails.json"), TablePages.example("lab-sheet.csv"), "--json");
        List<String> lines = run.out().lines().toList();

        assertThat(run.status()).isEqualTo(1);
        assertThat(lines).hasSize(2);
        assertThat(Reply.JSON.readTree(lines.getFirst()).get("verdict").asText())
                .isEqualTo("fail");
        assertThat(Reply.JSON
                        .readTree(lines.getLast())
                        .at("/assessments/0/totalRatio")
                        .asDouble())
                .isCloseTo(0.4502, within(0.00005));
    }

    @Test
    void evaluateShowsVerdictsAssumptionsAndWorking() {
        Cli run = Cli.run(
                "evaluate",
                TablePages.example("gateway.md"),
                "--rule-set",
                "ised-6",
                "--distance-cm",
                "40",
                "--working");

        // 223.872 mW at 40 cm is 0.111345 W/m², against 5.36602: 2.0749995 %.
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains(
                        "gateway, revision A: PASS",
                        "At 40 cm",
                        "(ised-6): Pass, 2.07 % of the limit",
                        "Working for Radio / Wi-Fi",
                        "nothing was summed");
    }

    @Test
    void aBadFileIsNamedAndTheOthersAreStillEvaluated(@TempDir Path folder) throws IOException {
        Path misspelt = Files.writeString(
                folder.resolve("misspelt.json"),
                Files.readString(CASES.resolve("mpe-tune-up.json")).replace("toleranceDb", "toleranceDB"));
        Cli run = Cli.run("evaluate", misspelt, folder.resolve("absent.csv"), CASES.resolve("mpe-gateway.json"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains(
                        "misspelt.json: radios[0].modes[0].power.toleranceDB: unknown field; the nearest known one is \"toleranceDb\"",
                        "absent.csv: no such file");
        assertThat(run.out()).contains("PASS");
    }

    @Test
    void checkExitsWithOneForFindingsAndZeroForNone() throws IOException {
        Cli wrong = Cli.run("check", TablePages.example("access-point-density.tsv"), "--rule-set", "ised-5", "--json");
        JsonNode first = Reply.JSON.readTree(wrong.out()).at("/findings/0");

        assertThat(wrong.status()).isEqualTo(1);
        assertThat(first.get("line").asInt()).isEqualTo(7);
        assertThat(first.get("quantity").asText()).isEqualTo("density");
        assertThat(first.get("expected").asDouble()).isCloseTo(0.1018, within(0.00005));
        assertThat(Cli.run("check", TablePages.example("gateway.md")).status()).isZero();
    }

    @Test
    void checkAuditsAFolderIntoOneSheet(@TempDir Path folder) throws IOException {
        Files.copy(TablePages.example("gateway.md"), folder.resolve("gateway.md"));
        Files.copy(
                TablePages.example("dual-band.tsv"),
                Files.createDirectory(folder.resolve("2019")).resolve("dual-band.tsv"));
        Files.writeString(folder.resolve("broken.pdf"), "%PDF-1.7");
        Files.writeString(folder.resolve("photo.jpg"), "");
        Path sheet = folder.resolve("summary.csv");

        Cli run = Cli.run("check", folder, "--summary", sheet);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("[1/3] ", "[3/3] ");
        assertThat(run.out()).contains("3 files. Findings: 1. No findings: 1. Not read: 1.");
        assertThat(Files.readString(sheet))
                .contains(
                        "dual-band.tsv,Findings,",
                        "repeats the power column",
                        "broken.pdf,Not read,",
                        "the PDF is damaged",
                        "gateway.md,No findings,gateway,,fcc,Pass,4,16,0,no");
    }
}
