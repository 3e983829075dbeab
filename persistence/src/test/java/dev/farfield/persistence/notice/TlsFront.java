package dev.farfield.persistence.notice;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** Ends TLS for one connection to a plain mail server on loopback, since GreenMail has no STARTTLS. */
final class TlsFront implements AutoCloseable {
    private static final String PASSWORD = "for-tests";

    private final ServerSocket door = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());

    TlsFront(SSLContext tls, boolean startTls, int serverPort) throws IOException {
        Thread.startVirtualThread(() -> {
            try (Socket client = door.accept();
                    Socket server = new Socket(door.getInetAddress(), serverPort)) {
                if (startTls) {
                    lines(server).readLine();
                    BufferedReader commands = lines(client);
                    for (String reply : List.of("220 front", "250-front\r\n250 STARTTLS")) {
                        client.getOutputStream().write((reply + "\r\n").getBytes(US_ASCII));
                        commands.readLine();
                    }
                    client.getOutputStream().write("220 Go ahead\r\n".getBytes(US_ASCII));
                }
                Socket secured = tls.getSocketFactory().createSocket(client, null, true);
                Thread.startVirtualThread(() -> pass(server, secured));
                pass(secured, server);
            } catch (IOException expected) {
                // What the sender makes of it is what is tested.
            }
        });
    }

    /** A context that has, and alone trusts, a new certificate for 127.0.0.1. */
    static SSLContext certified(Path folder) throws IOException, GeneralSecurityException, InterruptedException {
        Path file = folder.resolve("mail.p12");
        List<String> keytool = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", file.toString()));
        keytool.addAll(
                List.of("-genkeypair -keyalg EC -dname CN=mail -ext san=ip:127.0.0.1 -storepass".split(" ", -1)));
        keytool.add(PASSWORD);
        new ProcessBuilder(keytool).start().waitFor();
        KeyStore store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, PASSWORD.toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return tls;
    }

    int port() {
        return door.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        door.close();
    }

    private static BufferedReader lines(Socket socket) throws IOException {
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII));
    }

    private static void pass(Socket from, Socket to) {
        try {
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException expected) {
            // One side has hung up.
        }
    }
}
