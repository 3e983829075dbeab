package dev.farfield.benchmark;

import dev.farfield.acceptance.support.Cli;
import dev.farfield.documents.devicefile.DeviceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Times the commands, each in a new process. */
final class CommandSpeed {
    private CommandSpeed() {}

    static void files() throws IOException {
        Measurements.add(
                "./farfield evaluate",
                "median %.2f s",
                Timings.of(1, 5, () -> run("evaluate", "examples/access-point.json"))
                                .percentile(50)
                        / 1000);
        Path folder = Cli.newFolder();
        Path device = Files.writeString(folder.resolve("device.json"), DeviceFile.write(BrowserSpeed.device(10)));
        Path report = folder.resolve("report.pdf");
        run("report", device, "--output", report);
        try (PDDocument pdf = Loader.loadPDF(report.toFile())) {
            Measurements.add(
                    "./farfield check, on a PDF of " + pdf.getNumberOfPages() + " pages",
                    "median %.2f s",
                    Timings.of(1, 5, () -> run("check", report)).percentile(50) / 1000);
        }
    }

    /** The first stop writes the class archive that later starts use. */
    static void start(Lab lab) {
        Timings starts = new Timings();
        for (int i = 0; i < 3; i++) {
            lab.server().close();
            starts.time(() -> lab.server().launch().awaitReady());
        }
        Measurements.add("Start, after the first", "median %.1f s", starts.percentile(50) / 1000);
    }

    static void backup(Lab lab) throws IOException {
        Path file = Cli.newFolder().resolve("backup.zip");
        double backup = Timings.of(
                        0, 1, () -> run("backup", file, "--data", lab.server().data()))
                .percentile(50);
        double restore = Timings.of(0, 1, () -> run("restore", file, "--data", Cli.newFolder()))
                .percentile(50);
        Measurements.add(
                "Backup; restore", "%.0f s, %d MB; %.0f s", backup / 1000, Files.size(file) >> 20, restore / 1000);
    }

    /** Status 1 is a verdict or a finding. */
    private static void run(Object... arguments) {
        List<String> command =
                new ArrayList<>(List.of(Cli.ROOT.resolve("farfield").toString()));
        Stream.of(arguments).map(Object::toString).forEach(command::add);
        Cli run = Cli.start(new ProcessBuilder(command).directory(Cli.ROOT.toFile()), Map.of());
        if (run.status() > 1) {
            throw new IllegalStateException(run.toString());
        }
    }
}
