package dev.farfield.persistence.antenna;

import dev.farfield.persistence.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/**
 * The first lock of every write to devices or antennas; it ends with the transaction. Work on a device shares it, so
 * devices are edited side by side. A change to an antenna or to the rules takes it alone. Readers take no lock.
 */
@ApplicationScoped
public class CatalogueLock {
    /** The key of a PostgreSQL advisory lock, which all nodes see. */
    private static final long KEY = 0x6661_7266_6361_74L;

    @Inject
    Sql sql;

    /** Waits for the edits under way, and keeps every other writer of devices and antennas out. */
    public void takeAlone() {
        sql.each("select pg_advisory_xact_lock(?)", row -> {}, KEY);
    }

    /** Keeps the catalogue's figures still. */
    public void share() {
        sql.each("select pg_advisory_xact_lock_shared(?)", row -> {}, KEY);
    }
}
