package dev.farfield.documents.report;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Radio;
import dev.farfield.core.rules.Edition;
import dev.farfield.documents.report.layout.Block;
import dev.farfield.documents.report.layout.Block.Fact;
import dev.farfield.documents.report.layout.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What the first page says of the report, the applicant, the product and those who answer for it. */
final class FrontPage {

    private static final int MOST_PREPARERS = 3;

    private FrontPage() {}

    static void facts(Outline out, EvaluationReport report) {
        Identity identity = report.device().identity();
        ReportSetup setup = report.setup();
        List<Fact> facts = new ArrayList<>(List.of(
                new Fact("Report number", number(report.particulars().status())),
                new Fact(
                        report.particulars().status() instanceof ReportStatus.Issued ? "Date of issue" : "Date",
                        report.particulars().date().toString()),
                new Fact("Replaces", replaces(report.particulars().status())),
                new Fact("Applicant", (setup.applicant() + "\n" + Words.oneLine(setup.applicantAddress())).strip()),
                new Fact("Manufacturer", identity.manufacturer()),
                new Fact("Model", identity.model()),
                new Fact("Description", identity.description())));
        if (report.covers(MarketTerms.US)) {
            facts.add(new Fact("FCC ID", identity.fccId()));
            facts.add(new Fact("Contains FCC ID", modules(report.device())));
        }
        if (report.covers(MarketTerms.CANADA)) {
            facts.add(new Fact("IC number", identity.icNumber()));
            facts.add(new Fact("PMN", identity.pmn()));
            facts.add(new Fact("HVIN", identity.hvin()));
            facts.add(new Fact("FVIN", identity.fvin()));
        }
        facts.add(new Fact("Device class", deviceClass(report)));
        facts.add(new Fact("Standards", standards(report)));
        out.facts(facts);
    }

    static String number(ReportStatus status) {
        return switch (status) {
            case ReportStatus.Issued issued -> issued.number();
            case ReportStatus.Draft draft -> "None: this is a draft";
            default -> "None: " + Words.uncapitalised(status.reference());
        };
    }

    static String replaces(ReportStatus status) {
        return status instanceof ReportStatus.Issued issued && issued.replaces() != null
                ? "Report " + issued.replaces().number() + " of "
                        + issued.replaces().issuedOn()
                : "";
    }

    static String modules(Device device) {
        return device.radios().stream()
                .map(Radio::moduleFccId)
                .filter(id -> !id.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "));
    }

    /** A market that leaves out the only mode near the body classes the device differently. */
    static String deviceClass(EvaluationReport report) {
        Map<DeviceClass, List<Edition>> classes = report.markets().stream()
                .collect(Collectors.groupingBy(
                        market -> DeviceClass.of(market, report.setup().fixed()).getFirst(),
                        TreeMap::new,
                        Collectors.mapping(Assessed::edition, Collectors.toList())));
        List<String> lines = new ArrayList<>();
        classes.forEach((kind, editions) -> {
            boolean us = editions.stream().anyMatch(edition -> MarketTerms.of(edition) == MarketTerms.US);
            lines.add(Words.capitalised((us ? MarketTerms.US : MarketTerms.OTHER).name(kind))
                    + (classes.size() == 1
                            ? ""
                            : " in "
                                    + Words.list(editions.stream()
                                            .map(MarketName::inSentence)
                                            .toList())));
        });
        return String.join("\n", lines);
    }

    static String standards(EvaluationReport report) {
        return report.markets().stream()
                .map(market -> (report.assessments().size() == 1
                                ? ""
                                : market.edition().market() + ": ")
                        + MarketTerms.standards(
                                market, DeviceClass.of(market, report.setup().fixed())))
                .collect(Collectors.joining("\n"));
    }

    static void signatures(Outline out, Particulars particulars) {
        List<Signature> prepared = particulars.prepared();
        List<Block.Signer> signers = new ArrayList<>();
        if (prepared.isEmpty() || prepared.size() > MOST_PREPARERS) {
            signers.add(new Block.Signer("Prepared by", prepared.isEmpty() ? "Not stated" : names(prepared), null));
        } else {
            prepared.forEach(each -> signers.add(new Block.Signer("Prepared by", each.toString(), each.image())));
        }
        Signature approved = particulars.approved();
        signers.add(new Block.Signer(
                "Approved by", Objects.toString(approved, "Not approved"), approved == null ? null : approved.image()));
        out.add(new Block.Signers(signers));
    }

    static String names(List<Signature> people) {
        return Words.list(people.stream().map(Signature::name).toList());
    }
}
