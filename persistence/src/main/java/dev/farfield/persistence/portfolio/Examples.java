package dev.farfield.persistence.portfolio;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Radio;
import dev.farfield.core.module.GrantConditions;
import dev.farfield.core.module.RadioModule;
import dev.farfield.persistence.RefusedException;
import dev.farfield.persistence.Sql;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.device.Devices;
import dev.farfield.persistence.device.ModuleHosts;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.module.Modules;
import dev.farfield.persistence.notice.ReviewNotices;
import dev.farfield.persistence.project.Certification;
import dev.farfield.persistence.project.Certifications;
import dev.farfield.persistence.project.Placement;
import dev.farfield.persistence.project.ProjectDetails;
import dev.farfield.persistence.project.ProjectDevices;
import dev.farfield.persistence.project.Projects;
import dev.farfield.persistence.project.Stage;
import dev.farfield.persistence.review.CautionToAcknowledge;
import dev.farfield.persistence.review.Decision;
import dev.farfield.persistence.review.Reviews;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds two projects beside whatever the lab has, through the same use cases as a user, all or nothing. */
@ApplicationScoped
@Transactional
public class Examples {
    private static final String LAUNCH = "Example: building sensors";
    private static final String RENEWAL = "Example: network range";
    private static final String MODULE_FCC_ID = "EXAMPLE-LTE1";
    private static final String REASON = "Example data";

    // No account can have a name in brackets, so these sign for nobody and cannot log in.
    private static final Actor ENGINEER = new Actor("(example engineer)", Role.ENGINEER);
    private static final Actor REVIEWER = new Actor("(example reviewer)", Role.REVIEWER);

    @Inject
    Sql sql;

    @Inject
    Devices devices;

    @Inject
    ModuleHosts hosts;

    @Inject
    Modules modules;

    @Inject
    Reviews reviews;

    @Inject
    ReviewNotices notices;

    @Inject
    Projects projects;

    @Inject
    ProjectDevices members;

    @Inject
    Certifications certifications;

    @Inject
    Revisions revisions;

    @Inject
    ExamplePapers papers;

    /** Goes by the examples' approval, which stays whatever is renamed or archived. */
    public boolean loaded() {
        return sql.first("select from frozen_revision where approved_by = ?", row -> true, REVIEWER.username())
                .isPresent();
    }

    /** Takes the device files from a function of their names under {@code examples/}, without the ending. */
    public void load(Actor actor, Function<String, Device> files, LocalDate today) {
        actor.require(Role.ENGINEER);
        // Makes a second click, on this node or another, wait and then see what the first one did.
        sql.each("select pg_advisory_xact_lock(hashtext('examples'))", row -> {});
        if (loaded()) {
            throw new RefusedException("The examples are already loaded.");
        }
        List<Long> sensors = devices.createAll(
                actor, Stream.of("gateway", "ble-sensor").map(files).toList(), REASON);
        List<Long> network = devices.createAll(
                actor,
                Stream.of("access-point", "dual-band", "point-to-point")
                        .map(files)
                        .toList(),
                REASON);
        List<Long> others = devices.createAll(
                actor,
                Stream.of("tracker", "earbud", "laptop", "charger").map(files).toList(),
                REASON);
        module(actor, others.getFirst(), files.apply("tracker"));
        long story = story(files);

        papers.addCustomer(actor, REASON);
        long launch = project(actor, LAUNCH, today.plusWeeks(2), List.of("fcc", "ised-6"), """
                The camera is pinned to revision B, whose antenna fails in Canada; C lowers the power and awaits \
                review. The other two have not been assessed for Canada yet.""");
        members.add(
                actor, launch, Stream.concat(sensors.stream(), Stream.of(story)).toList(), REASON);
        members.place(actor, launch, story, 0, new Placement("B", null), REASON);
        certifications.record(
                actor, launch, story, "ised-6", 0, new Certification(Stage.PLANNED, "", today.plusWeeks(1)), REASON);

        long renewal = project(actor, RENEWAL, today.plusWeeks(8), List.of("fcc"), """
                Try "What if" to see how these devices would stand in another market.""");
        members.add(
                actor,
                renewal,
                Stream.concat(network.stream(), Stream.of(story)).toList(),
                REASON);
        members.place(actor, renewal, story, 0, new Placement("A", null), REASON);
        certifications.record(
                actor, renewal, story, "fcc", 0, new Certification(Stage.GRANTED, "EXAMPLE-1", today), REASON);
    }

    /** One device in three revisions: approved, then failing in Canada, then passing again and in review. */
    private long story(Function<String, Device> files) {
        Revision created = devices.create(ENGINEER, files.apply("story/A"), REASON);
        papers.attachDeclaration(ENGINEER, created);
        Revision first = submit(revisions.load(created.id()));
        long id = first.deviceId();
        Set<String> cautions = CautionToAcknowledge.in(first.result()).stream()
                .map(CautionToAcknowledge::key)
                .collect(Collectors.toSet());
        reviews.approve(
                REVIEWER,
                id,
                first.label(),
                first.version(),
                new Decision(cautions, false, "An example: nobody reviewed it"));
        papers.commentOnFirstMode(
                REVIEWER,
                devices.newRevision(ENGINEER, id, files.apply("story/B"), "A higher-gain antenna, for more range"));
        submit(devices.newRevision(ENGINEER, id, files.apply("story/C"), "Less power, to pass in Canada"));
        return id;
    }

    /** The tracker's first radio, with a grant for its first antenna: the other has more gain, and gets the caution. */
    private void module(Actor actor, long deviceId, Device tracker) {
        // A radio of the lab's that states this FCC ID would start to follow the example.
        if (modules.withFccId(MODULE_FCC_ID).isPresent()
                || !modules.hosts(MODULE_FCC_ID).isEmpty()) {
            return;
        }
        Radio radio = tracker.radios().getFirst();
        GrantConditions assessed = GrantConditions.asAssessed(tracker, List.of(radio));
        GrantConditions grant = new GrantConditions(assessed.maxGains(), assessed.leastDistance(), true);
        RadioModule module = new RadioModule("Example LTE module", "Example", MODULE_FCC_ID, "", List.of(radio), grant);
        hosts.makeFrom(actor, module, deviceId, tracker.identity().revision(), radio.name());
    }

    private Revision submit(Revision draft) {
        Revision submitted = reviews.submitTo(ENGINEER, draft.deviceId(), draft.label(), draft.version(), null, REASON);
        // The lab's own reviewers get no mail about an example.
        notices.recall(submitted.id());
        return submitted;
    }

    private long project(Actor actor, String name, LocalDate due, List<String> markets, String notes) {
        return projects.create(
                        actor,
                        new ProjectDetails(name, ExamplePapers.CUSTOMER, actor.username(), due, notes, markets),
                        REASON)
                .id();
    }
}
