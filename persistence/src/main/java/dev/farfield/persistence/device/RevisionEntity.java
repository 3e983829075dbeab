package dev.farfield.persistence.device;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.evaluation.Summary;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.history.Subject;
import dev.farfield.persistence.history.Touched;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.hibernate.envers.Audited;
import org.hibernate.envers.NotAudited;
import org.jspecify.annotations.Nullable;

/** A revision's own row. Every change to the revision or its parts goes through a method here, and moves the version. */
@Entity
@Table(name = "revision")
@Audited
@SuppressWarnings("UnusedVariable") // Hibernate writes the fields; they are read back in bulk, with SQL.
public class RevisionEntity {
    private static final Comparator<Summary> BY_SEVERITY = Comparator.comparing(Summary::verdict)
            .thenComparing(Summary::totalRatio, Comparator.nullsFirst(Comparator.<Double>naturalOrder()));

    @Id
    @GeneratedValue(generator = "revision_seq")
    @SequenceGenerator(name = "revision_seq", sequenceName = "revision_seq")
    private long id;

    @Version
    private long version;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private DeviceEntity device;

    private int number;
    private String label;
    private String state;

    private String model;
    private String manufacturer;
    private String fccId;
    private String icNumber;
    private String description;
    private String pmn;
    private String hvin;
    private String fvin;
    private double distanceCm;
    private String environment;
    private double reflectionFactor;
    private boolean extremity;
    private @Nullable Double spacingCm;
    private String[] ruleSets;
    private boolean allTogether;

    private String verdict;
    private String ruleSet;
    private @Nullable Double totalRatio;
    private boolean antennaChanged;
    private boolean rulesChanged;

    @NotAudited
    private String[] causes = {};

    @NotAudited
    private @Nullable String verdictToday;

    @NotAudited
    private @Nullable Double ratioToday;

    @NotAudited
    private int edits;

    private String createdBy;
    private Instant createdAt;
    private String[] authors = {};
    private Instant changedAt;
    private @Nullable String submittedBy;
    private @Nullable Instant submittedAt;
    private @Nullable String returnedBy;
    private @Nullable String returnComment;

    protected RevisionEntity() {}

    static RevisionEntity draft(DeviceEntity device, int number, Actor actor, Device inputs, List<Summary> summaries) {
        RevisionEntity revision = new RevisionEntity();
        revision.device = device;
        revision.number = number;
        revision.label = inputs.identity().revision();
        revision.state = RevisionState.DRAFT.id();
        revision.createdBy = actor.username();
        revision.createdAt = now();
        revision.changedAt = revision.createdAt;
        revision.edit(actor, inputs, summaries);
        return revision;
    }

    public static List<RevisionEntity> findAll(EntityManager em, Collection<Long> ids) {
        return em.unwrap(Session.class).findMultiple(RevisionEntity.class, List.copyOf(ids));
    }

    public long getId() {
        return id;
    }

    public long deviceId() {
        return device.getId();
    }

    public int number() {
        return number;
    }

    public String label() {
        return label;
    }

    long version() {
        return version;
    }

    public RevisionState state() {
        return RevisionState.parse(state);
    }

    public Subject subject() {
        return Subject.device(deviceId(), model);
    }

    /** Its result as it stands today, for history to keep before a change. */
    public Touched.Before before() {
        return verdictToday == null
                ? new Touched.Before(id, Verdict.parse(verdict), totalRatio)
                : new Touched.Before(id, Verdict.parse(verdictToday), ratioToday);
    }

    /** Notes that its inputs were changed, in the revision or in the catalogue, by someone who then cannot approve it. */
    public void editedBy(Actor actor) {
        authors = Stream.concat(Stream.of(authors), Stream.of(actor.username()))
                .distinct()
                .toArray(String[]::new);
        edits++;
    }

    void edit(Actor actor, Device inputs, List<Summary> summaries) {
        editedBy(actor);
        Identity identity = inputs.identity();
        model = identity.model();
        manufacturer = identity.manufacturer();
        fccId = identity.fccId();
        icNumber = identity.icNumber();
        description = identity.description();
        pmn = identity.pmn();
        hvin = identity.hvin();
        fvin = identity.fvin();
        Exposure exposure = inputs.exposure();
        distanceCm = exposure.distance().centimetres();
        environment = exposure.environment().id();
        reflectionFactor = exposure.reflectionFactor();
        extremity = exposure.extremity();
        spacingCm = exposure.antennaSpacing() == null
                ? null
                : exposure.antennaSpacing().centimetres();
        ruleSets = inputs.ruleSets().toArray(String[]::new);
        allTogether = inputs.simultaneous() == null;
        assess(summaries);
    }

    /** Takes a result that changed from outside. What a reviewer has in hand no longer holds, so it becomes a draft. */
    public void reassess(List<Summary> summaries, Actor actor, String cause) {
        if (state() == RevisionState.IN_REVIEW) {
            returnToDraft(actor.username(), cause);
        }
        assess(summaries);
    }

    public void submit(Actor actor) {
        submittedBy = actor.username();
        submittedAt = now();
        returnedBy = null;
        returnComment = null;
        moveTo(RevisionState.IN_REVIEW);
    }

    public void returnToDraft(@Nullable String by, @Nullable String comment) {
        submittedBy = null;
        submittedAt = null;
        returnedBy = by;
        returnComment = comment;
        moveTo(RevisionState.DRAFT);
    }

    public void moveTo(RevisionState next) {
        state = next.id();
        touch();
    }

    /** Takes how a frozen revision stands today. With no causes it is not out of date. */
    public void standAt(List<Summary> today, List<String> causes, boolean antennaChanged, boolean rulesChanged) {
        this.causes = causes.toArray(String[]::new);
        this.antennaChanged = antennaChanged;
        this.rulesChanged = rulesChanged;
        verdictToday = causes.isEmpty()
                ? null
                : Collections.max(today, BY_SEVERITY).verdict().id();
        ratioToday = causes.isEmpty() ? null : highestRatio(today);
        touch();
    }

    private void assess(List<Summary> summaries) {
        Summary worst = Collections.max(summaries, BY_SEVERITY);
        verdict = worst.verdict().id();
        ruleSet = worst.ruleSet();
        totalRatio = highestRatio(summaries);
        touch();
    }

    private static @Nullable Double highestRatio(List<Summary> summaries) {
        return summaries.stream()
                .map(Summary::totalRatio)
                .filter(Objects::nonNull)
                .max(Double::compare)
                .orElse(null);
    }

    // Always later than before, whatever another node's clock said: Hibernate moves the version only for a changed row.
    void touch() {
        Instant now = now();
        changedAt = now.isAfter(changedAt) ? now : changedAt.plus(1, ChronoUnit.MICROS);
    }

    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MICROS);
    }
}
