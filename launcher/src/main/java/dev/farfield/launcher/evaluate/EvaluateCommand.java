package dev.farfield.launcher.evaluate;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.devicefile.JsonOut;
import dev.farfield.documents.devicefile.ResultJson;
import dev.farfield.documents.input.Reading;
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

/** Evaluates files, with no server or database. */
@Command(
        name = "evaluate",
        description = "Evaluates device files or tables (PDF, DOCX, XLSX, CSV, TSV, text).",
        sortOptions = false,
        footer = "%nExit status: 0 all pass; 1 a verdict other than pass; 2 bad input.")
public final class EvaluateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Device files or tables.")
    private List<Path> files;

    @Option(names = "--json", description = "Print one JSON object per device, one per line.")
    private boolean json;

    @Option(names = "--working", description = "Show each step with its formula, numbers and clause.")
    private boolean working;

    @Mixin
    private InputOptions options;

    /** Works through every file, even after a bad one, and returns the highest exit status. */
    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        int status = 0;
        for (Path file : files) {
            try {
                status = Math.max(status, evaluate(file));
            } catch (InvalidInputException e) {
                String.valueOf(e.getMessage())
                        .lines()
                        .forEach(line -> err.println(file + ": " + line.replaceAll("\\p{Cc}", " ")));
                status = InputOptions.BAD_INPUT;
            }
        }
        return status;
    }

    private int evaluate(Path file) {
        PrintWriter out = spec.commandLine().getOut();
        Reading reading = options.read(file);
        Evaluator evaluator = new Evaluator(RuleBook.standard());
        boolean allPass = true;
        for (Device device : reading.devices()) {
            Result result = working ? evaluator.explain(device) : evaluator.evaluate(device);
            allPass &= result.verdict() == Verdict.PASS;
            if (json) {
                JsonOut.line(out, fields -> {
                    ResultJson.fields(fields, result);
                    fields.put("notes", reading.notes().isEmpty() ? null : reading.notes());
                });
                out.println();
            } else {
                new ResultText(out).print(device, result, evaluator);
            }
        }
        if (!json) {
            TextTable.printNotes(out, "How " + file + " was read", reading.notes());
        }
        return allPass ? 0 : 1;
    }
}
