package dev.farfield.launcher.check;

import dev.farfield.core.InvalidInputException;
import dev.farfield.documents.check.CheckJson;
import dev.farfield.documents.check.CheckResult;
import dev.farfield.documents.check.Finding;
import dev.farfield.documents.devicefile.JsonOut;
import dev.farfield.documents.export.SheetFormat;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.launcher.evaluate.InputOptions;
import dev.farfield.launcher.evaluate.TextTable;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists the printed results of reports and tables that do not follow from their inputs. */
@Command(
        name = "check",
        description =
                "Recomputes the printed results of reports or tables, and lists those that do not follow from their inputs.",
        sortOptions = false,
        footer = "%nExit status: 0 no findings; 1 findings; 2 bad input, or a file that could not be read.")
public final class CheckCommand implements Callable<Integer> {
    /** Not hidden files, nor the lock files that Word leaves. */
    private static final Pattern READABLE = Pattern.compile("(?is)[^.~].*\\.(pdf|docx?|xlsx?|csv|tsv|txt|md)");

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "PDF, DOCX, XLSX, CSV, TSV or text files, or folders of them.")
    private List<Path> paths;

    @Option(names = "--json", description = "Print one JSON object per file, one per line.")
    private boolean json;

    @Option(
            names = {"-o", "--summary"},
            paramLabel = "OUT",
            description = "Also write one row per file to this sheet: .xlsx or .csv.")
    private @Nullable Path summary;

    @Mixin
    private InputOptions options;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        ReadOptions read = options.options();
        SheetFormat format = summary == null ? null : format(summary);
        boolean folder = paths.stream().anyMatch(Files::isDirectory);
        List<Path> files =
                paths.stream().flatMap(path -> filesIn(path).stream()).toList();
        List<List<?>> sheet = new ArrayList<>(List.of(CheckedFile.HEADINGS));
        Map<String, Integer> outcomes = new TreeMap<>();
        int status = 0;
        for (int i = 0; i < files.size(); i++) {
            CheckedFile checked = CheckedFile.of(files.get(i), options, read);
            if (folder) {
                err.println(
                        printable("[%d/%d] %s: %s".formatted(i + 1, files.size(), checked.file(), checked.outcome())));
            }
            checked.refusal()
                    .lines()
                    .limit(folder ? 3 : Long.MAX_VALUE)
                    .forEach(line -> err.println(printable(checked.file() + ": " + line)));
            print(checked, folder, out);
            sheet.add(format == null ? List.of() : checked.row());
            outcomes.merge(checked.outcome(), 1, Integer::sum);
            status = Math.max(status, checked.status());
        }
        if (folder && !json) {
            out.println(files.size()
                    + (files.size() == 1 ? " file. " : " files. ")
                    + outcomes.entrySet().stream()
                            .map(each -> each.getKey() + ": " + each.getValue() + ".")
                            .collect(Collectors.joining(" "))
                    + (summary == null ? " --summary OUT.xlsx writes a sheet of them." : ""));
        }
        if (summary != null && format != null) {
            write(summary, format.write("Checks", sheet));
            err.println("Wrote " + summary + ".");
        }
        return status;
    }

    /** Of a folder's files, only those with findings are printed, without their notes. */
    private void print(CheckedFile checked, boolean folder, PrintWriter out) {
        CheckResult result = checked.result();
        if (json && (result != null || folder)) {
            out.println(JsonOut.line(fields -> {
                if (result == null) {
                    fields.put("refusal", checked.refusal());
                } else {
                    CheckJson.fields(fields, result);
                }
                fields.put("file", checked.file().toString());
            }));
        } else if (result != null && (!folder || !result.findings().isEmpty())) {
            out.println(printable(checked.file() + ": " + result.summary()));
            out.println();
            for (Finding finding : result.findings()) {
                out.println(CheckedFile.describe(finding));
                out.println("  " + finding.cause() + " " + finding.effect() + ".");
                out.println();
            }
            TextTable.printNotes(
                    out,
                    "How it was read",
                    result.notes().stream()
                            .limit(!folder ? Long.MAX_VALUE : result.unreproduced() == null ? 0 : 1)
                            .toList());
        }
        out.flush();
    }

    private List<Path> filesIn(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        List<Path> files = new ArrayList<>();
        collect(path, files);
        if (files.isEmpty()) {
            throw new InvalidInputException(
                    path.toString(), "the folder holds no PDF, DOCX, XLSX, CSV, TSV or text file");
        }
        return files;
    }

    /** A folder that cannot be listed is kept, so that it shows as not read. Links to folders are not followed. */
    private void collect(Path folder, List<Path> files) {
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                String name = String.valueOf(entry.getFileName());
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && !name.startsWith(".")) {
                    collect(entry, files);
                } else if (READABLE.matcher(name).matches()
                        && Files.isRegularFile(entry)
                        && !(summary != null && Files.exists(summary) && Files.isSameFile(entry, summary))) {
                    files.add(entry);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            files.add(folder);
        }
    }

    /** Refuses before the work, which may take an hour. */
    private SheetFormat format(Path sheet) {
        Path parent = sheet.toAbsolutePath().getParent();
        if (parent == null
                || !Files.isWritable(parent)
                || Files.isDirectory(sheet)
                || paths.contains(sheet)
                || !sheet.toString().matches("(?is).*\\.(xlsx|csv)")) {
            throw new InvalidInputException(
                    "--summary",
                    "must be a .xlsx or .csv file in a folder that can be written, and not one of the files to check");
        }
        return SheetFormat.parse(sheet.toString().replaceFirst("(?s).*\\.", ""));
    }

    private static void write(Path file, byte[] bytes) {
        try {
            Files.write(file, bytes);
        } catch (IOException e) {
            throw new InvalidInputException("--summary", "cannot be written: " + e.getMessage());
        }
    }

    private static String printable(String line) {
        return line.replaceAll("\\p{Cc}", " ");
    }
}
