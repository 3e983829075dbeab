package dev.farfield.benchmark;

import java.util.List;

/** Runs the named benchmarks, or all of them, and prints a table of figures. */
public final class Benchmarks {
    private static final List<String> ALL = List.of(
            "core",
            "commands",
            "pages",
            "browser",
            "crowd",
            "antenna",
            "what-if",
            "report",
            "module",
            "import",
            "start",
            "backup");
    private static final int LARGE_SIZE = Integer.getInteger("farfield.devices", 10_000);
    private static final int USUAL_SIZE = LARGE_SIZE / 10;

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        List<String> chosen = arguments.length == 0 ? ALL : List.of(arguments);
        if (!ALL.containsAll(chosen)) {
            System.err.println("Choose from: " + String.join(", ", ALL));
            System.exit(2);
        }
        Measurements.begin();
        if (chosen.contains("core")) {
            CoreSpeed.measure();
        }
        if (chosen.contains("commands")) {
            CommandSpeed.files();
        }
        if (!List.of("core", "commands").containsAll(chosen)) {
            try (Lab large = Lab.open(LARGE_SIZE)) {
                measure(chosen, large);
            }
        }
        // The browser's driver has threads of its own.
        System.exit(0);
    }

    private static void measure(List<String> chosen, Lab large) throws Exception {
        if (chosen.contains("pages")) {
            try (Lab usual = Lab.open(USUAL_SIZE)) {
                PageSpeed.measure(usual, large);
            }
        }

        if (chosen.contains("crowd")) {
            Crowd.measure(large);
        }
        if (chosen.contains("antenna")) {
            BulkWork.antennaChange(large);
        }
        if (chosen.contains("what-if")) {
            BulkWork.whatIf(large);
        }
        if (chosen.contains("report")) {
            BulkWork.report(large);
        }
        // Last, since these add to the portfolio.
        if (chosen.contains("browser")) {
            BrowserSpeed.measure(large);
        }
        if (chosen.contains("module")) {
            ModuleWork.change(large);
        }
        if (chosen.contains("import")) {
            BulkWork.importRows(large);
        }
        Measurements.add(
                "Peak resident memory of the server",
                "%.0f MB",
                Memory.peakResidentMb(large.server().payara()));
        if (chosen.contains("start")) {
            CommandSpeed.start(large);
        }
        if (chosen.contains("backup")) {
            CommandSpeed.backup(large);
        }
    }
}
