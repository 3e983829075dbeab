package dev.farfield.persistence.notice;

import static dev.farfield.persistence.TestLab.ENGINEER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.account.MailChoice;
import dev.farfield.persistence.account.MailChoices;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.review.Reviews;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MailerTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    private static final GreenMail SERVER =
            new GreenMail(new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP).dynamicPort());

    private static Actor reviewer;
    private static SSLContext certified;

    private final Mailer mailer = LAB.get(Mailer.class);

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        certified = TlsFront.certified(folder);
        SERVER.start();
        SERVER.setUser("farfield@lab.example", "farfield", "secret");
        reviewer = TestPeople.add(LAB, "checker", "", Role.REVIEWER);
    }

    @AfterAll
    static void stop() {
        SERVER.stop();
    }

    @BeforeEach
    void emptyMailboxes() throws Exception {
        LAB.execute("delete from mail");
        SERVER.purgeEmailFromAllMailboxes();
    }

    @Test
    void usersTextStaysText() throws Exception {
        Revision draft = submit("天线 =?UTF-8?Q?=0D=0ABcc:_x?=", "Line one\r\n.\r\nBcc: other@lab.example");
        LAB.execute("update mail set subject = subject || E'\\r\\nBcc: other@lab.example'");

        assertThat(mailer.sendDue(settings(Map.of()))).isEqualTo(1);

        assertThat(SERVER.getReceivedMessages()).hasSize(1);
        MimeMessage mail = SERVER.getReceivedMessages()[0];
        assertThat(mail.getAllRecipients()).extracting(Object::toString).containsExactly("checker@lab.example");
        assertThat(mail.getSubject())
                .isEqualTo("Please review 天线 = ?UTF-8?Q?=0D=0ABcc:_x?= revision A Bcc: other@lab.example");
        assertThat(mail.getContentType()).startsWith("text/plain");
        assertThat((String) mail.getContent())
                .contains(
                        "Line one\r\n.\r\nBcc: other@lab.example",
                        "https://farfield.lab.example/review?id=" + draft.deviceId() + "&revision=A");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a@lab.example\nBcc: b@lab.example",
                "a@lab.example, b@lab.example",
                "A <a@lab.example>",
                "a",
                "a@b..c"
            })
    void anAddressIsOneBareAddress(String typed) {
        assertThatThrownBy(() -> new MailChoice(typed, true, 0)).hasMessageStartingWith("address: ");
    }

    @Test
    void thereIsNoMailBeforeTheCommitNorAfterARollback() {
        assertThatThrownBy(() -> LAB.inTransaction(() -> {
                    submit("Undone", null);
                    assertThat(CompletableFuture.supplyAsync(() -> mailer.sendDue(settings(Map.of())))
                                    .join())
                            .isZero();
                    throw new IllegalStateException("undone");
                }))
                .hasMessage("undone");

        assertThat(mailer.sendDue(settings(Map.of()))).isZero();
    }

    @Test
    void severalNodesSendEachMailOnce() {
        IntStream.range(0, 8).forEach(n -> submit("Unit " + n, null));

        List<CompletableFuture<Integer>> nodes = IntStream.range(0, 3)
                .mapToObj(n -> CompletableFuture.supplyAsync(
                        () -> mailer.sendDue(settings(Map.of())), Thread::startVirtualThread))
                .toList();

        assertThat(nodes.stream().mapToInt(CompletableFuture::join).sum()).isEqualTo(8);
        assertThat(SERVER.getReceivedMessages())
                .extracting(MimeMessage::getSubject)
                .hasSize(8)
                .doesNotHaveDuplicates();
    }

    @Test
    void aHangingServerHoldsUpNothingAndItsMailIsTriedAgain() throws Exception {
        Revision submitted = submit("Patient", null);
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            SmtpSettings hanging = settings(
                    Map.of("FARFIELD_SMTP_PORT", "" + silent.getLocalPort(), "FARFIELD_SMTP_TIMEOUT_SECONDS", "1"));
            CompletableFuture<Integer> round = CompletableFuture.supplyAsync(() -> mailer.sendDue(hanging));
            try (Socket held = silent.accept()) {
                assertThat(
                                LAB.column(
                                        "select pid from pg_stat_activity where datname = current_database() and state = 'idle in transaction'"))
                        .isEmpty();
                LAB.get(Reviews.class).recall(ENGINEER, submitted.deviceId(), "A", submitted.version(), null);
                assertThat(round.get()).as("it gives up on %s by itself", held).isZero();
            }
        }
        assertThat(LAB.column("select last_error from mail").getFirst()).contains("timed out");
        assertThat(mailer.sendDue(settings(Map.of()))).as("not before its time").isZero();

        LAB.execute("update mail set due_at = due_at - interval '10 seconds'");
        assertThat(mailer.sendDue(settings(Map.of()))).isEqualTo(1);
    }

    @Test
    void sendsNothingInTheClearUnlessToldToNorWithAWrongPassword() {
        for (Map<String, String> wrong :
                List.of(Map.of("FARFIELD_SMTP_SECURITY", "starttls"), Map.of("FARFIELD_SMTP_PASSWORD", "guess"))) {
            submit("Guarded", null);
            assertThat(mailer.sendDue(settings(wrong))).isZero();
        }
        assertThat(LAB.column("select attempts from mail")).containsExactly("1", "1");
        assertThat(SERVER.getReceivedMessages()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tls", "starttls"})
    void deliversOverTlsOnlyToATrustedCertificateForTheHost(String security) throws Exception {
        submit("Sealed", null);
        assertThat(errorOverTls(security, "127.0.0.1")).contains("SSLHandshakeException");

        SSLContext usual = SSLContext.getDefault();
        SSLContext.setDefault(certified);
        try {
            assertThat(errorOverTls(security, "localhost")).contains("localhost");
            assertThat(SERVER.getReceivedMessages()).isEmpty();
            assertThat(errorOverTls(security, "127.0.0.1")).isNull();
        } finally {
            SSLContext.setDefault(usual);
        }
        assertThat(SERVER.getReceivedMessages())
                .extracting(MimeMessage::getSubject)
                .containsExactly("Please review Sealed revision A");
    }

    @Test
    void turningMailOffAlsoStopsWhatIsWaiting() {
        MailChoices choices = LAB.get(MailChoices.class);
        MailChoice on = choices.get(reviewer, "checker");
        submit("Before", null);
        MailChoice off = choices.change(reviewer, "checker", new MailChoice(on.address(), false, on.version()));
        submit("After", null);

        assertThat(TestPeople.mailOf(LAB, reviewer)).containsExactly("Please review Before revision A");
        assertThat(mailer.sendDue(settings(Map.of()))).isZero();
        assertThatThrownBy(() -> choices.change(reviewer, "checker", on)).isInstanceOf(StaleEditException.class);
        assertThatThrownBy(() -> choices.change(ENGINEER, "checker", off)).isInstanceOf(ForbiddenException.class);
        choices.change(TestLab.ADMINISTRATOR, "checker", new MailChoice(on.address(), true, off.version()));
    }

    @ParameterizedTest
    @CsvSource({
        "FARFIELD_SMTP_PORT, 70000",
        "FARFIELD_SMTP_SECURITY, ssl3",
        "FARFIELD_SMTP_FROM, farfield",
        "FARFIELD_PUBLIC_URL, lab.example"
    })
    void aWrongSettingIsRefusedByName(String name, String value) {
        assertThatThrownBy(() -> settings(Map.of(name, value))).hasMessageStartingWith(name + ": must be");
    }

    private String errorOverTls(String security, String host) throws IOException {
        LAB.execute("update mail set due_at = now()");
        try (TlsFront front = new TlsFront(
                certified, security.equals("starttls"), SERVER.getSmtp().getPort())) {
            mailer.sendDue(settings(Map.of(
                    "FARFIELD_SMTP_HOST",
                    host,
                    "FARFIELD_SMTP_PORT",
                    "" + front.port(),
                    "FARFIELD_SMTP_SECURITY",
                    security,
                    "FARFIELD_SMTP_TIMEOUT_SECONDS",
                    "5")));
        }
        return LAB.column("select last_error from mail").getFirst();
    }

    private static Revision submit(String model, String comment) {
        Revision draft = TestDevices.create(LAB, TestDevices.device(model));
        return LAB.get(Reviews.class).submitTo(ENGINEER, draft.deviceId(), "A", draft.version(), "checker", comment);
    }

    private static SmtpSettings settings(Map<String, String> changes) {
        Map<String, String> values = new HashMap<>(Map.of(
                "FARFIELD_SMTP_HOST",
                "127.0.0.1",
                "FARFIELD_SMTP_PORT",
                "" + SERVER.getSmtp().getPort(),
                "FARFIELD_SMTP_SECURITY",
                "none",
                "FARFIELD_SMTP_FROM",
                "Farfield <farfield@lab.example>",
                "FARFIELD_SMTP_USER",
                "farfield",
                "FARFIELD_SMTP_PASSWORD",
                "secret",
                "FARFIELD_PUBLIC_URL",
                "https://farfield.lab.example/"));
        values.putAll(changes);
        return SmtpSettings.read(name -> Optional.ofNullable(values.get(name))).orElseThrow();
    }
}
