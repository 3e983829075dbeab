package dev.farfield.persistence.antenna;

import dev.farfield.core.module.RadioModule;
import dev.farfield.persistence.BusyException;
import dev.farfield.persistence.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Keeps devices and the antennas and modules that they use in step. Locks end with the transaction, readers take none,
 * and every writer takes them in one order: {@link #share}, then devices, then entries.
 *
 * <ul>
 *   <li>A change to an entry <em>takes</em> it with every device that uses it, and leaves all other devices free. So a
 *       device's lock alone holds still whatever the device uses.
 *   <li>A write that brings an entry into a device <em>keeps</em> it, before reading its figures. The change then
 *       either has ended, or waits and finds the device among the users.
 * </ul>
 */
@ApplicationScoped
public class CatalogueLock {
    /** The key of a PostgreSQL advisory lock, which all nodes see. */
    private static final long KEY = 0x6661_7266_6361_74L;

    /** An FCC ID has no row to lock until it is a module's. Hashing bounds the locks that one import can need. */
    private static final int FCC_ID_LOCKS = 512;

    private static final int ATTEMPTS = 10;

    @Inject
    Sql sql;

    private record Entries(Set<Long> antennaIds, Set<String> fccIds) {}

    /** For a change of the rules: waits for the edits under way, and keeps every other writer out. */
    public void takeAlone() {
        sql.each("select pg_advisory_xact_lock(?)", row -> {}, KEY);
    }

    /** The first lock of every write. It keeps the rules still. */
    public void share() {
        sql.each("select pg_advisory_xact_lock_shared(?)", row -> {}, KEY);
    }

    /** For a change to antennas. Which they are is asked again under the lock, so it must be read from the database. */
    public void takeAntennas(Supplier<Set<Long>> ids) {
        take(() -> new Entries(ids.get(), Set.of()));
    }

    /** The same for the modules that have, or are to have, these FCC IDs. */
    public void takeModules(Supplier<Set<String>> fccIds) {
        take(() -> new Entries(Set.of(), fccIds.get()));
    }

    /** Several at once, for a caller that has the first lock and no entries yet. */
    public void lockDevices(Collection<Long> ids) {
        sql.each("select from device where id = any(?) order by id for no key update", row -> {}, Sql.ids(ids));
    }

    public void keepAntennas(Collection<Long> ids) {
        lockAntennas(ids, "share");
    }

    public void keepModules(Collection<String> fccIds) {
        lockFccIds(fccIds, "pg_advisory_xact_lock_shared");
    }

    /** Before copying from a device that is not locked. */
    public void keepEntriesOf(long deviceId) {
        String ofDevice = " where revision_id in (select id from revision where device_id = ?)";
        keepAntennas(
                sql.list("select distinct antenna_id from antenna_use" + ofDevice, row -> row.getLong(1), deviceId));
        keepModules(sql.list("select distinct module_fcc_id from radio" + ofDevice, row -> row.getString(1), deviceId));
    }

    private void take(Supplier<Entries> wanted) {
        share();
        sql.update("savepoint entries");
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Entries entries = wanted.get();
            Set<Long> devices = users(entries);
            lockDevices(devices);
            lockAntennas(entries.antennaIds(), "update");
            lockFccIds(entries.fccIds(), "pg_advisory_xact_lock");
            if (entries.equals(wanted.get()) && devices.containsAll(users(entries))) {
                sql.update("release savepoint entries");
                return;
            }
            // A device has begun to use one meanwhile. Locking it now would be out of order, so all is let go first.
            sql.update("rollback to savepoint entries");
        }
        throw new BusyException();
    }

    private Set<Long> users(Entries entries) {
        List<Long> devices = entries.fccIds().isEmpty()
                ? sql.list(
                        "select device_id from revision where id in (select revision_id from antenna_use where antenna_id = any(?))",
                        row -> row.getLong(1),
                        Sql.ids(entries.antennaIds()))
                : sql.list("""
                        select device_id from revision where id in (
                            select revision_id from radio where module_fcc_id <> '' and fcc_key(module_fcc_id) = any(?))""", row -> row.getLong(1), (Object)
                        entries.fccIds().stream().map(RadioModule::key).toArray(String[]::new));
        return new HashSet<>(devices);
    }

    private void lockAntennas(Collection<Long> ids, String strength) {
        if (!ids.isEmpty()) {
            sql.each("select from antenna where id = any(?) order by id for " + strength, row -> {}, Sql.ids(ids));
        }
    }

    private void lockFccIds(Collection<String> fccIds, String function) {
        long[] locks = fccIds.stream()
                .map(RadioModule::key)
                .filter(key -> !key.isEmpty())
                .mapToLong(key -> KEY + 1 + Math.floorMod(key.hashCode(), FCC_ID_LOCKS))
                .distinct()
                .sorted()
                .toArray();
        if (locks.length > 0) {
            sql.each("select " + function + "(id) from unnest(?::bigint[]) id", row -> {}, (Object) locks);
        }
    }
}
