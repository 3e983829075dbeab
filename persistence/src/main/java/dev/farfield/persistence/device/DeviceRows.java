package dev.farfield.persistence.device;

import dev.farfield.persistence.Sql;
import dev.farfield.persistence.antenna.CatalogueLock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Collection;
import java.util.List;

/**
 * Keeps each device's row, which lists and counts read. It shows the current revision, and is counted by the worst of
 * the revisions in use: the current one, the approved one, and those that open projects have pinned. What is
 * withdrawn counts only against a device that an open project has, so that the counts explain the projects.
 */
@ApplicationScoped
public class DeviceRows {
    // The current revision is the latest one alive, or else the latest. A draft is not alive once a later revision has
    // been approved, even if that was then withdrawn.
    private static final String REFRESH = """
            update device d set (current_revision_id, label, model, manufacturer, fcc_id, ic_number, state, changed_at,
                rule_set, verdict, total_ratio, out_of_date, other_revision_id, counted) = (
                select c.id, c.label, c.model, c.manufacturer, c.fcc_id, c.ic_number, c.state, c.changed_at, in_use.*,
                    c.state <> 'withdrawn' or exists (
                        select from project_device pd join project p on p.id = pd.project_id
                        where pd.device_id = d.id and not p.archived offset 0)
                from (
                    select * from revision where device_id = d.id
                    order by state = 'approved' or (not is_frozen(state) and number > coalesce(
                        max(number) filter (where is_frozen(state) and submitted_by is not null) over (), 0)) desc,
                        number desc
                    limit 1) c,
                lateral (
                    select (array_agg(m.rule_set order by severity(m.verdict) desc, m.total_ratio desc nulls last,
                                array_position(r.rule_sets, m.rule_set)) filter (where r.id = c.id))[1],
                        (array_agg(status_of(r.state, m.verdict) order by severity(status_of(r.state, m.verdict)) desc))[1],
                        max(m.total_ratio), bool_or(r.out_of_date),
                        (array_agg(r.id order by severity(m.verdict) desc, r.out_of_date desc, r.state = 'approved' desc,
                            r.number desc) filter (where r.id <> c.id))[1]
                    from revision r, lateral (select * from market_result where revision_id = r.id offset 0) m
                    where r.device_id = d.id and (r.id = c.id or r.state = 'approved' or (
                        status_of(r.state, m.verdict) <> 'not-assessed' and exists (
                        select from project_device pd join project p on p.id = pd.project_id
                        where pd.pinned_revision_id = r.id and not p.archived offset 0)))) in_use)
            where d.id = any(?)""";

    @PersistenceContext
    EntityManager em;

    @Inject
    Sql sql;

    @Inject
    CatalogueLock catalogue;

    /** For a caller that holds the locks of these revisions' devices. */
    public void refreshFor(Collection<RevisionEntity> changed) {
        refresh(changed.stream().map(RevisionEntity::deviceId).distinct().toList());
    }

    /** For a caller that holds the locks of these devices. */
    public void refresh(List<Long> deviceIds) {
        em.flush();
        sql.update(REFRESH, Sql.ids(deviceIds));
    }

    /** For a project that has changed which devices it has, or which revisions it pins. */
    public void lockAndRefresh(List<Long> deviceIds) {
        catalogue.share();
        catalogue.lockDevices(deviceIds);
        refresh(deviceIds);
    }
}
