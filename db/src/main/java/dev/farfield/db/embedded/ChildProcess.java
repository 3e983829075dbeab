package dev.farfield.db.embedded;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A process that cannot outlive this one. A small shell waits on a pipe from us and signals the child when the pipe
 * closes, which the system does even when we are killed without warning.
 */
public final class ChildProcess {
    private static final String WATCH = "trap '' INT HUP TERM; read -r _ || kill -s \"$1\" \"$2\"";
    private static final Path SETSID = Path.of("/usr/bin/setsid");

    private final Process process;
    private final OutputStream pipe;

    private ChildProcess(Process process, OutputStream pipe) {
        this.process = process;
        this.pipe = pipe;
    }

    /** Starts the process, which gets the named signal (such as {@code INT}) when this one ends first. */
    public static ChildProcess start(ProcessBuilder builder, String signal) throws IOException {
        Process process = inOwnSession(builder).start();
        if (File.separatorChar != '/') {
            return new ChildProcess(process, OutputStream.nullOutputStream());
        }
        Process watcher = inOwnSession(
                        new ProcessBuilder("/bin/sh", "-c", WATCH, "farfield-watch", signal, "" + process.pid()))
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start();
        var child = new ChildProcess(process, watcher.getOutputStream());
        var unused = process.onExit().thenRun(child::dismissWatcher);
        return child;
    }

    public Process process() {
        return process;
    }

    /** Sends the signal given at the start, and waits for the process to end. */
    public void signalAndWait(Duration patience) {
        try {
            pipe.close();
        } catch (IOException watcherGone) {
            process.destroy();
        }
        waitOrKill(patience);
    }

    /** Asks the process to terminate, and waits for it to end. */
    public void terminateAndWait(Duration patience) {
        process.toHandle().destroy();
        waitOrKill(patience);
    }

    private void waitOrKill(Duration patience) {
        try {
            if (!process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                process.destroyForcibly().waitFor();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    // The system may give the ended child's id to another process, which must not get the signal.
    private void dismissWatcher() {
        try (pipe) {
            pipe.write('\n');
        } catch (IOException expected) {
            // The watcher has already done its work.
        }
    }

    // Ctrl-C then reaches only us, and we stop the children in order.
    private static ProcessBuilder inOwnSession(ProcessBuilder builder) {
        List<String> command = new ArrayList<>(builder.command());
        if (Files.isExecutable(SETSID)) {
            command.addFirst(SETSID.toString());
        }
        return builder.command(command);
    }
}
