package dev.farfield.launcher.serve;

import dev.farfield.db.OperationException;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;

/** Where the server listens. */
record ListenAddress(InetAddress host, int port) {

    /** Checks that nothing else listens there. Port 0 is any free port. */
    static ListenAddress free(String hostName, int port) {
        if (port < 0 || port > 65_535) {
            throw new OperationException("--port must be from 0 to 65535, not " + port + ".");
        }
        InetAddress host = resolve(hostName);
        // The server of a Farfield that was just killed needs a moment to let go.
        for (int tries = 10; ; tries--) {
            try (var socket = new ServerSocket(port, 1, host)) {
                return new ListenAddress(host, socket.getLocalPort());
            } catch (IOException e) {
                if (tries == 0) {
                    throw new OperationException(
                            "Cannot listen on port " + port + " of " + hostName + ": " + e.getMessage()
                                    + ". Choose another with --port or --host.",
                            e);
                }
                LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
            }
        }
    }

    /** The URL that reaches the server from this machine. */
    String url() {
        return "http://" + (host.isAnyLocalAddress() ? "127.0.0.1" : host.getHostAddress()) + ":" + port + "/";
    }

    // Payara Micro turns IPv6 off.
    private static InetAddress resolve(String name) {
        try {
            return Arrays.stream(InetAddress.getAllByName(name))
                    .filter(Inet4Address.class::isInstance)
                    .findFirst()
                    .orElseThrow(UnknownHostException::new);
        } catch (UnknownHostException e) {
            throw new OperationException("--host must be an IPv4 address or the name of one, not " + name + ".", e);
        }
    }
}
