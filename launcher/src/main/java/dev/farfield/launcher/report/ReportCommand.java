package dev.farfield.launcher.report;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.devicefile.ResultJson;
import dev.farfield.documents.input.Reading;
import dev.farfield.documents.report.EvaluationReport;
import dev.farfield.documents.report.LabTemplate;
import dev.farfield.documents.report.ReportFormat;
import dev.farfield.documents.report.ReportStatus;
import dev.farfield.launcher.evaluate.InputOptions;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes the evaluation report of a device file or table. */
@Command(name = "report", description = "Writes an evaluation report as PDF, DOCX or XLSX.", sortOptions = false)
public class ReportCommand implements Callable<Integer> {

    @Spec
    CommandSpec spec;

    @SuppressWarnings("NullAway.Init") // Only --sample-template goes without it, and call() sees to that.
    @Parameters(paramLabel = "FILE", arity = "0..1", description = "A device file or a table.")
    Path file;

    @SuppressWarnings("NullAway.Init") // picocli refuses a command line without it.
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The report to write: .pdf, .docx or .xlsx.")
    Path output;

    @Option(names = "--json", description = "Also print the result as JSON.")
    boolean json;

    @Option(names = "--per-market", description = "Write a report for each market, named OUT with its rule set's id.")
    boolean perMarket;

    @Option(names = "--sample-template", description = "Write a Word template to start from, and no report.")
    boolean sampleTemplate;

    @Mixin
    InputOptions input;

    @Mixin
    ReportOptions options;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        if (file == null && !sampleTemplate) {
            throw new ParameterException(spec.commandLine(), "Missing required parameter: 'FILE'");
        }
        try {
            ReportFormat format = format();
            if (sampleTemplate) {
                return writeSample(format);
            }
            Reading reading = read();
            Device device = reading.devices().getFirst();
            Evaluator evaluator = new Evaluator(RuleBook.standard());
            EvaluationReport report = new EvaluationReport(
                    options.letterhead(),
                    options.particulars(reading.notes()),
                    device,
                    aboutFile(() -> evaluator.explain(device)).assessments());
            Map<Path, byte[]> files = files(report, format);
            files.forEach(this::write);
            reading.notes().forEach(note -> err.println(file + ": " + note));
            if (format == ReportFormat.PDF) {
                report.warnings().forEach(warning -> err.println("Warning: " + warning + " Use --font."));
            }
            String names = files.keySet().stream().map(Path::toString).collect(Collectors.joining(", "));
            spec.commandLine()
                    .getOut()
                    .println(
                            json
                                    ? ResultJson.write(evaluator.evaluate(device))
                                    : "Wrote " + names + ". Verdict: "
                                            + report.verdict().label());
            return report.verdict() == Verdict.PASS ? 0 : 1;
        } catch (InvalidInputException e) {
            err.println(e.getMessage());
            return InputOptions.BAD_INPUT;
        }
    }

    private int writeSample(ReportFormat format) {
        if (format != ReportFormat.DOCX) {
            throw new InvalidInputException(output.toString(), "a template's name must end in .docx");
        }
        write(output, LabTemplate.sample());
        spec.commandLine().getOut().println("Wrote " + output + ".");
        return 0;
    }

    /** All are made before any is written. */
    private Map<Path, byte[]> files(EvaluationReport report, ReportFormat format) {
        LabTemplate template = options.template(format);
        if (!perMarket) {
            return Map.of(output, report.render(format, template));
        }
        if (report.particulars().status() instanceof ReportStatus.Issued
                && report.assessments().size() > 1) {
            throw new InvalidInputException(
                    "--per-market", "one --number cannot stand on several reports; run it once for each --rule-set");
        }
        Map<Path, byte[]> files = new LinkedHashMap<>();
        for (EvaluationReport each : report.perMarket()) {
            String name = output.toString();
            int dot = name.lastIndexOf('.');
            files.put(
                    Path.of(name.substring(0, dot) + "-"
                            + each.assessments().getFirst().ruleSet() + name.substring(dot)),
                    each.render(format, template));
        }
        return files;
    }

    private ReportFormat format() {
        String name = output.toString().toLowerCase(Locale.ROOT);
        return Stream.of(ReportFormat.values())
                .filter(format -> name.endsWith("." + format.extension()))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidInputException(output.toString(), "the name must end in .pdf, .docx or .xlsx"));
    }

    private Reading read() {
        Reading reading = aboutFile(() -> input.read(file));
        if (reading.devices().size() != 1) {
            throw new InvalidInputException(
                    file.toString(), "holds " + reading.devices().size() + " devices, and a report is about one");
        }
        return reading;
    }

    private <T> T aboutFile(Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(file.toString(), String.valueOf(e.getMessage()));
        }
    }

    /** Writes beside the target and renames, so that a failure leaves any earlier file whole and no part of a new one. */
    private void write(Path output, byte[] content) {
        Path target = output.toAbsolutePath();
        Path partial = target.resolveSibling(".farfield-" + UUID.randomUUID());
        try {
            refuseUnfit(output, target);
            try {
                Files.write(
                        partial,
                        content,
                        StandardOpenOption.CREATE_NEW,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.SYNC);
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (AccessDeniedException e) {
            throw new InvalidInputException(output.toString(), "cannot be written: permission denied");
        } catch (IOException e) {
            throw new InvalidInputException(output.toString(), "cannot be written: " + e.getMessage());
        }
    }

    private void refuseUnfit(Path output, Path target) throws IOException {
        if (!Files.isDirectory(target.resolveSibling(""))) {
            throw new InvalidInputException(output.toString(), "its folder does not exist");
        }
        if (Files.isDirectory(target)) {
            throw new InvalidInputException(output.toString(), "is a folder");
        }
        if (Files.exists(target) && options.template != null && Files.isSameFile(target, options.template)) {
            throw new InvalidInputException(output.toString(), "is the template, which the report would overwrite");
        }
        if (Files.exists(target) && file != null && Files.isSameFile(target, file)) {
            throw new InvalidInputException(output.toString(), "is the input file, which the report would overwrite");
        }
    }
}
