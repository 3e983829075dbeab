package dev.farfield.launcher.evaluate;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Numbers;
import dev.farfield.core.device.Environment;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Gain;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.input.InputFile;
import dev.farfield.documents.input.Reading;
import dev.farfield.documents.table.headings.ColumnType;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.documents.table.source.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that read device files and tables. */
public final class InputOptions {
    /** The exit status for bad input. */
    public static final int BAD_INPUT = 2;

    @Option(
            names = "--rule-set",
            paramLabel = "ID",
            description =
                    "Use this rule set in place of the file's; repeatable. One of fcc, fcc-v06, ised-4, ised-5, ised-6, eu, icnirp-1998, icnirp-2020, japan.")
    private List<String> ruleSets = new ArrayList<>();

    @Option(
            names = "--distance-cm",
            paramLabel = "N",
            description = "Use this separation distance in place of the file's.")
    private @Nullable String distance;

    @Option(
            names = "--environment",
            paramLabel = "NAME",
            description = "general or occupational, in place of the file's.")
    private @Nullable String environment;

    @Option(
            names = "--frequency-mhz",
            paramLabel = "N|FROM-TO",
            description = "For a table's rows that state no frequency.")
    private @Nullable String frequency;

    @Option(names = "--gain-dbi", paramLabel = "N", description = "For a table's rows that state no antenna gain.")
    private @Nullable String gain;

    @Option(
            names = "--table",
            paramLabel = "N",
            description = "Read table N of those that have a power; repeatable (default: those that print results).")
    private Set<Integer> tables = new HashSet<>();

    @Option(
            names = "--as-read",
            description = "Use the reading of a report even if the printed results do not bear it out.")
    private boolean asRead;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet of a workbook (default: the first that holds a table).")
    private String sheet = "";

    @Option(
            names = "--column",
            paramLabel = "N=MEANING[:UNIT]",
            description = "Say what column N holds, as in 4=conducted:mW, 5=gain:dBd or 2=radio; repeatable.")
    private Map<Integer, String> columns = new HashMap<>();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of a text file that is not Unicode, such as windows-1252 or GBK.")
    private @Nullable String encoding;

    /** The devices in a file, or a refusal that names the place and the cause. */
    public Reading read(Path file) {
        ReadOptions options = options();
        return open(file).read(options);
    }

    public ReadOptions options() {
        Map<Integer, ColumnType> kinds = new HashMap<>();
        columns.forEach((number, kind) -> kinds.put(number, parse("--column", kind, ColumnType::parse)));
        return ReadOptions.NONE
                .withRuleSets(ruleSets.stream()
                        .map(id -> parse(
                                "--rule-set",
                                id,
                                text -> RuleBook.standard().get(text).id()))
                        .toList())
                .withDistance(
                        distance == null
                                ? null
                                : parse("--distance-cm", distance, text -> Distance.ofCentimetres(Numbers.parse(text))))
                .withEnvironment(environment == null ? null : parse("--environment", environment, Environment::parse))
                .withBand(frequency == null ? null : parse("--frequency-mhz", frequency, Band::parse))
                .withGain(gain == null ? null : parse("--gain-dbi", gain, Gain::parse))
                .withTables(tables)
                .withAsRead(asRead)
                .withSheet(sheet)
                .withColumns(kinds);
    }

    public InputFile open(Path file) {
        Charset charset = encoding == null ? null : parse("--encoding", encoding, InputOptions::charset);
        if (Files.isDirectory(file)) {
            throw new InvalidInputException("", "this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            // One byte over the limit is enough to refuse, and works for a pipe too.
            return InputFile.of(String.valueOf(file.getFileName()), in.readNBytes(Limits.BYTES + 1), charset);
        } catch (NoSuchFileException e) {
            throw new InvalidInputException("", "no such file");
        } catch (AccessDeniedException e) {
            throw new InvalidInputException("", "permission denied");
        } catch (IOException e) {
            throw new InvalidInputException("", "the file cannot be read: " + e.getMessage());
        }
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("", "unknown encoding \"" + name + "\"");
        }
    }

    private static <T> T parse(String option, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(option, e.reason());
        }
    }
}
