package dev.farfield.documents.report;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Power;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.devicefile.DeviceFile;
import dev.farfield.documents.report.layout.Letterhead;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Devices and reports for the tests. */
final class Samples {

    static final Evaluator EVALUATOR = new Evaluator(RuleBook.standard());
    static final Path EXAMPLES = Path.of("..", "examples");
    static final List<String> ALL_MARKETS = List.copyOf(RuleBook.standard().ids());

    static final Provenance.CitedFile DATA_SHEET =
            new Provenance.CitedFile("pcb-antenna.pdf", "Antenna PCB", "a".repeat(32) + "b".repeat(32));
    static final Letterhead NO_LAB = new Letterhead("", "", "", null, Optional::empty);
    static final ReportSetup PLAIN = new ReportSetup("", "", Set.of(), false, true, null);
    static final Particulars DRAFT = particulars(new ReportStatus.Draft(), PLAIN, SinceApproval.NOTHING);
    static final ReportSetup SETUP = new ReportSetup(
            "Example Networks", "2 Sample Street\nSampleton", Set.of(InputKind.POWER), false, true, null);
    static final Letterhead LAB = new Letterhead(
            "Example Lab",
            "1 Test Road\nTestville",
            "Certificate 0000.01\nFCC designation XX0000",
            null,
            Optional::empty);

    private Samples() {}

    static Device example(String name) {
        try {
            return DeviceFile.read(Files.readAllBytes(EXAMPLES.resolve(name + ".json")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static EvaluationReport draft(Device device) {
        return report(NO_LAB, DRAFT, device);
    }

    static Particulars particulars(ReportStatus status, ReportSetup setup, SinceApproval since) {
        boolean approved = !(status instanceof ReportStatus.Draft);
        return new Particulars(
                status,
                LocalDate.of(2026, 3, 4),
                setup,
                "",
                List.of(new Signature("engineer", LocalDate.of(2026, 3, 2), null)),
                approved ? new Signature("reviewer", LocalDate.of(2026, 3, 3), null) : null,
                new Provenance(
                        "1.0.0",
                        approved ? "0123456789abcdef".repeat(4) : "",
                        List.of(),
                        approved ? List.of(DATA_SHEET) : List.of()),
                since);
    }

    static EvaluationReport report(Letterhead letterhead, Particulars particulars, Device device) {
        return EvaluationReport.of(letterhead, particulars, device, EVALUATOR.explain(device), List.of());
    }

    static Particulars issued(ReportStatus.Replacement replaces) {
        return particulars(new ReportStatus.Issued("RF-2026-0007", "engineer", replaces), SETUP, SinceApproval.NOTHING);
    }

    static byte[] image(String format, int width) throws IOException {
        var out = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(width, 100, BufferedImage.TYPE_INT_RGB), format, out);
        return out.toByteArray();
    }

    static Mode mode(String name, double fromMHz, double toMHz, double dBm) {
        return Mode.of(
                name, Band.ofMegahertz(fromMHz, toMHz), new ModePower.Conducted(Power.ofDbm(dBm)), List.of("PCB"));
    }

    /** Each mode on a radio of its own, all transmitting together through a 0 dBi antenna. */
    static Device device(double distanceCm, List<String> markets, Mode... modes) {
        return new Device(
                Identity.of("Sample"),
                Exposure.at(Distance.ofCentimetres(distanceCm)),
                markets,
                List.of(Antenna.of("PCB", List.of(BandGain.of(0.01, 300_000, 0)))),
                Stream.of(modes)
                        .map(mode -> Radio.of(mode.name() + " radio", List.of(mode)))
                        .toList(),
                null);
    }

    /** Every kind of power, uneven chains, cable loss, duty, reflection and an outside result. */
    static Device varied(double distanceCm, Environment environment) {
        List<Antenna> antennas = List.of(
                Antenna.of("PCB", List.of(BandGain.of(1, 2450, 1), BandGain.of(2450, 7000, 3.5)))
                        .withCableLossDb(0.7),
                Antenna.of("Whip", List.of(BandGain.of(1, 7000, 5))));
        ModePower chains = new ModePower.Chains(List.of(Power.ofDbm(12), Power.ofDbm(14.5)));
        List<Radio> radios = List.of(
                Radio.of(
                        "Wi-Fi",
                        List.of(
                                mode("Beamforming", 2412, 2462, 0)
                                        .withPower(chains, List.of("PCB", "Whip"))
                                        .withToleranceDb(1.5),
                                mode("Streams", 5180, 5825, 0)
                                        .withPower(chains, List.of("PCB", "Whip"))
                                        .withCorrelated(false))),
                Radio.of(
                        "Cellular",
                        List.of(
                                mode("ERP", 699, 716, 0)
                                        .withPower(new ModePower.Erp(Power.ofDbm(20)), List.of())
                                        .withDuty(25, "Two slots of eight"),
                                mode("EIRP", 1850, 1910, 0)
                                        .withPower(new ModePower.Eirp(Power.ofDbm(23)), List.of("Whip"))
                                        .withEvaluations(
                                                List.of(new OutsideResult("fcc", 0.4, 1.6, "W/kg", "SAR report 17"))))),
                Radio.of(
                        "Low bands",
                        List.of(
                                mode("Field", 13.56, 13.56, 0).withPower(new ModePower.Field(95, 3), List.of()),
                                mode("HF", 7, 7.3, 10),
                                mode("CB", 26.9, 27.4, 12))));
        return new Device(
                Identity.of("Varied"),
                Exposure.at(Distance.ofCentimetres(distanceCm))
                        .withEnvironment(environment)
                        .withReflectionFactor(2.56),
                ALL_MARKETS,
                antennas,
                radios,
                List.of(List.of("Wi-Fi", "Cellular"), List.of("Wi-Fi", "Low bands")));
    }

    /** Four radios with the given number of modes between them, each named with the given ending. */
    static Device large(int modes, String ending) {
        List<Radio> radios = IntStream.range(0, 4)
                .mapToObj(r -> Radio.of(
                        "Radio " + r + ending,
                        IntStream.range(0, modes / 4)
                                .mapToObj(m -> mode(
                                        "M" + r + "x" + m + "x" + ending, 700 + 100 * m, 720 + 100 * m, 10 + m % 9))
                                .toList()))
                .toList();
        return device(20, List.of("fcc", "ised-6", "eu"))
                .withRadios(radios)
                .withIdentity(Identity.of("Large" + ending));
    }
}
