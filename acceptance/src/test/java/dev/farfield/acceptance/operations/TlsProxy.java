package dev.farfield.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.farfield.acceptance.support.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** nginx on loopback, with the very sample that the operations manual prints and a certificate made for the run. */
record TlsProxy(Cli nginx, int port) implements AutoCloseable {
    private static final Path NGINX = Path.of("/usr/sbin/nginx");

    static boolean installed() {
        return Files.isExecutable(NGINX) && Files.isExecutable(Path.of("/usr/bin/openssl"));
    }

    static TlsProxy before(int farfieldPort) throws IOException {
        Path folder = Cli.newFolder();
        int port = Cli.freePort();
        String certificate =
                "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=127.0.0.1 -keyout farfield.key -out farfield.pem";
        assertThat(Cli.start(new ProcessBuilder(certificate.split(" ", -1)).directory(folder.toFile()), Map.of())
                        .status())
                .isZero();
        String sample = Files.readString(Cli.ROOT.resolve("docs/operations.md"))
                .replaceFirst("(?s).*```nginx\n(.*?)```.*", "$1")
                .replace("listen 443", "listen 127.0.0.1:" + port)
                .replace("/etc/ssl/", "")
                .replace(":8080", ":" + farfieldPort);
        Files.writeString(folder.resolve("nginx.conf"), """
                daemon off; master_process off; pid nginx.pid; events {}
                http {
                    access_log off; client_body_temp_path body; proxy_temp_path proxy;
                    fastcgi_temp_path unused; uwsgi_temp_path unused; scgi_temp_path unused;
                    %s
                }""".formatted(sample));
        Cli nginx = Cli.start(
                new ProcessBuilder(NGINX.toString(), "-p", folder.toString(), "-c", "nginx.conf", "-e", "stderr"),
                Map.of());
        await().until(() ->
                Files.exists(folder.resolve("nginx.pid")) || !nginx.process().isAlive());
        assertThat(nginx.process().isAlive()).as(nginx::toString).isTrue();
        return new TlsProxy(nginx, port);
    }

    String url(String path) {
        return "https://127.0.0.1:" + port + path;
    }

    @Override
    public void close() {
        nginx.process().destroy();
        nginx.status();
    }
}
