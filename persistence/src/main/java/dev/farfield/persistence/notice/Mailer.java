package dev.farfield.persistence.notice;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.util.Optional;
import java.util.logging.Logger;

/** Sends waiting mail, outside any transaction. */
@ApplicationScoped
public class Mailer {
    private static final Logger LOG = Logger.getLogger(Mailer.class.getName());

    @Inject
    MailQueue queue;

    /** Sends what is due, and returns how many went. It stops at a failure, whose mail then goes behind the others. */
    public int sendDue(SmtpSettings settings) {
        int sent = 0;
        for (Optional<MailQueue.Claimed> next = queue.claim(); next.isPresent(); next = queue.claim()) {
            MailQueue.Claimed mail = next.get();
            try {
                Transport.send(message(settings, mail), settings.user(), settings.password());
            } catch (MessagingException e) {
                String error = e.toString().replaceAll("\\s+", " ");
                LOG.warning(() -> "Mail to " + mail.address() + " was not sent, and will be tried again: " + error);
                queue.failed(mail.id(), error);
                break;
            }
            queue.sent(mail.id());
            sent++;
        }
        return sent;
    }

    private static MimeMessage message(SmtpSettings settings, MailQueue.Claimed mail) throws MessagingException {
        MimeMessage message = new MimeMessage(settings.session()) {
            // The same in every attempt, so that a mailbox can tell a repeat.
            @Override
            protected void updateMessageID() throws MessagingException {
                setHeader(
                        "Message-ID",
                        "<" + mail.messageId() + settings.from().getAddress().replaceFirst(".*@", "@") + ">");
            }
        };
        message.setFrom(settings.from());
        message.setRecipient(Message.RecipientType.TO, new InternetAddress(mail.address(), true));
        // One line, and no "=?", which a mail program would take for the start of encoded text.
        message.setSubject(
                mail.subject().replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").replace("=?", "= ?"), "UTF-8");
        message.setHeader("Auto-Submitted", "auto-generated");
        String link = settings.publicUrl().isEmpty() ? "" : "\n\n" + settings.publicUrl() + mail.page();
        message.setText(
                mail.body() + link + "\n\n-- \nFarfield. You can turn these mails off under Your account.\n", "UTF-8");
        return message;
    }
}
