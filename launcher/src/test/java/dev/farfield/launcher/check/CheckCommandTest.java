package dev.farfield.launcher.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class CheckCommandTest {
    @Test
    void theSummaryGivesTheWorstOfAFilesDevices(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("two.csv"), "Device,Mode,Frequency (MHz),EIRP (dBm)\nLow,a,2412,10\nHigh,a,2412,45\n");
        Path summary = folder.resolve("summary.csv");
        PrintWriter unread = new PrintWriter(new StringWriter());

        new CommandLine(new CheckCommand())
                .setOut(unread)
                .setErr(unread)
                .execute(table.toString(), "--summary", summary.toString());

        assertThat(Files.readString(summary)).contains("\"Low, High\",,fcc,Fail,2,");
    }
}
