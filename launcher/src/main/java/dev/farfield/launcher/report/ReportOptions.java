package dev.farfield.launcher.report;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.Release;
import dev.farfield.documents.report.InputKind;
import dev.farfield.documents.report.LabTemplate;
import dev.farfield.documents.report.Particulars;
import dev.farfield.documents.report.Provenance;
import dev.farfield.documents.report.ReportFormat;
import dev.farfield.documents.report.ReportSetup;
import dev.farfield.documents.report.ReportStatus;
import dev.farfield.documents.report.Signature;
import dev.farfield.documents.report.SinceApproval;
import dev.farfield.documents.report.layout.ExtraFont;
import dev.farfield.documents.report.layout.Letterhead;
import dev.farfield.documents.report.layout.Logo;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the server takes from its settings and its records, and the command takes from options. */
final class ReportOptions {

    private static final int MOST_FILE_BYTES = 50 << 20;
    private static final int MOST_NUMBER_LENGTH = 40;

    @Option(names = "--lab-name", paramLabel = "TEXT", description = "The lab's name.")
    String labName = "";

    @Option(names = "--lab-address", paramLabel = "TEXT", description = "The lab's address.")
    String labAddress = "";

    @Option(
            names = "--accreditation",
            paramLabel = "TEXT",
            description = "The lab's accreditation and registration numbers.")
    String accreditation = "";

    @Option(names = "--logo", paramLabel = "FILE", description = "The lab's logo, PNG or JPEG.")
    @Nullable
    Path logo;

    @Option(names = "--font", paramLabel = "FILE", description = "A TrueType font for characters that no other has.")
    @Nullable
    Path font;

    @Option(names = "--template", paramLabel = "FILE", description = "The lab's Word template, for a .docx report.")
    @Nullable
    Path template;

    @Option(names = "--customer", paramLabel = "TEXT", description = "The applicant.")
    String customer = "";

    @Option(names = "--customer-address", paramLabel = "TEXT", description = "The applicant's address.")
    String customerAddress = "";

    @Option(names = "--fixed", description = "Class the device as fixed, not as mobile.")
    boolean fixed;

    @Option(names = "--no-annexes", description = "Leave out the annexes.")
    boolean noAnnexes;

    @Option(
            names = "--measured",
            paramLabel = "KIND",
            split = ",",
            description = "What the lab measured itself: power, gain, duty.")
    List<String> measured = new ArrayList<>();

    @Option(
            names = "--decision-rule",
            paramLabel = "TEXT",
            description = "The lab's decision rule, if not simple acceptance.")
    String decisionRule = "";

    @Option(names = "--prepared-by", paramLabel = "NAME", description = "Who prepared the report today.")
    String preparedBy = "";

    @Option(names = "--approved-by", paramLabel = "NAME", description = "Who approved it today.")
    String approvedBy = "";

    @Option(
            names = "--prepared-signature",
            paramLabel = "FILE",
            description = "The preparer's signature, PNG or JPEG. Needs --number.")
    @Nullable
    Path preparedSignature;

    @Option(
            names = "--approved-signature",
            paramLabel = "FILE",
            description = "The approver's signature, PNG or JPEG. Needs --number.")
    @Nullable
    Path approvedSignature;

    @Option(
            names = "--number",
            paramLabel = "TEXT",
            description = "The lab's own report number. Needs both names, and lifts the DRAFT mark.")
    String number = "";

    Letterhead letterhead() {
        Optional<ExtraFont> extra = Optional.ofNullable(font).map(file -> read("--font", file, ExtraFont::of));
        return new Letterhead(
                labName, labAddress, accreditation, logo == null ? null : read("--logo", logo, Logo::of), () -> extra);
    }

    @Nullable
    LabTemplate template(ReportFormat format) {
        if (template != null && format != ReportFormat.DOCX) {
            throw new InvalidInputException("--template", "is for a report whose name ends in .docx");
        }
        return template == null ? null : read("--template", template, LabTemplate::of);
    }

    Particulars particulars(List<String> assumptions) {
        Signature prepared = signature(preparedBy, "--prepared-signature", preparedSignature);
        Signature approved = signature(approvedBy, "--approved-signature", approvedSignature);
        ReportStatus standing = new ReportStatus.Draft();
        if (!number.isBlank()) {
            if (prepared == null || approved == null) {
                throw new InvalidInputException("--number", "needs --prepared-by and --approved-by");
            }
            if (number.length() > MOST_NUMBER_LENGTH) {
                throw new InvalidInputException("--number", "must have at most " + MOST_NUMBER_LENGTH + " characters");
            }
            standing = new ReportStatus.Issued(number, preparedBy, null);
        }
        return new Particulars(
                standing,
                today(),
                new ReportSetup(customer, customerAddress, InputKind.parse(measured), fixed, !noAnnexes, null),
                decisionRule,
                prepared == null ? List.of() : List.of(prepared),
                approved,
                new Provenance(Release.version(), "", assumptions, List.of()),
                SinceApproval.NOTHING);
    }

    private @Nullable Signature signature(String name, String option, @Nullable Path image) {
        if (image != null && number.isBlank()) {
            throw new InvalidInputException(option, "needs --number: a draft is not signed");
        }
        return name.isBlank()
                ? null
                : new Signature(name, today(), image == null ? null : read(option, image, Logo::of));
    }

    private static LocalDate today() {
        return LocalDate.now(ZoneId.systemDefault());
    }

    private static <T> T read(String option, Path file, Function<byte[], T> parse) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes(MOST_FILE_BYTES + 1);
            if (content.length > MOST_FILE_BYTES) {
                throw new InvalidInputException("", "is larger than 50 MB");
            }
            return parse.apply(content);
        } catch (IOException e) {
            throw new InvalidInputException(option + " " + file, "cannot be read");
        } catch (InvalidInputException e) {
            throw new InvalidInputException(option + " " + file, e.reason());
        }
    }
}
