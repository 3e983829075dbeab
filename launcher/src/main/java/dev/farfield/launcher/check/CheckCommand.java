package dev.farfield.launcher.check;

import dev.farfield.documents.check.CheckJson;
import dev.farfield.documents.check.CheckResult;
import dev.farfield.documents.check.Finding;
import dev.farfield.launcher.evaluate.InputOptions;
import dev.farfield.launcher.evaluate.TextTable;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists the printed results of tables that do not follow from their inputs. */
@Command(
        name = "check",
        description = "Recomputes a table's printed results and lists those that do not follow from its inputs.",
        sortOptions = false,
        footer = "%nExit status: 0 no findings; 1 findings; 2 bad input.")
public final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Tables: CSV, TSV, text or XLSX.")
    private List<Path> files;

    @Option(names = "--json", description = "Print one JSON object per file, one per line.")
    private boolean json;

    @Mixin
    private InputOptions options;

    @Override
    public Integer call() {
        return InputOptions.forEach(files, spec.commandLine().getErr(), this::check);
    }

    private int check(Path file) {
        PrintWriter out = spec.commandLine().getOut();
        CheckResult result = options.check(file);
        if (json) {
            out.println(CheckJson.write(result));
        } else {
            out.println(file + ": " + result.summary());
            out.println();
            for (Finding finding : result.findings()) {
                out.println("Line %d, %s, \"%s\": printed %s, should be %s"
                        .formatted(
                                finding.line(),
                                finding.mode(),
                                finding.cell().column().title(),
                                finding.cell().text(),
                                finding.expectedText()));
                out.println("  " + finding.cause() + " " + finding.effect() + ".");
                out.println();
            }
            TextTable.printNotes(out, "How it was read", result.notes());
        }
        return result.findings().isEmpty() ? 0 : 1;
    }
}
