package dev.farfield.persistence.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;

/**
 * Limits password guessing, across all nodes. Attempts that are turned away are not counted, so every block ends by
 * itself, and failures from elsewhere never block an address that the user has logged in from before.
 */
@ApplicationScoped
@Transactional
class LoginThrottle {
    private static final int PER_NAME_AND_ADDRESS = 5;
    private static final int PER_NAME = 20;
    private static final int PER_ADDRESS = 50;

    @PersistenceContext
    EntityManager em;

    /** Counts an attempt before its password is checked, so that guesses sent in parallel are limited too. */
    boolean admit(String username, String address) {
        em.createNativeQuery("lock table login_attempt in exclusive mode").executeUpdate();
        em.createNativeQuery("delete from login_attempt where attempted_at < now() - make_interval(secs => ?1)")
                .setParameter(1, Logins.THROTTLE_WINDOW.toSeconds())
                .executeUpdate();
        Object[] seen = (Object[]) em.createNativeQuery("""
                        select count(*) filter (where username = ?1 and address = ?2),
                               count(*) filter (where username = ?1),
                               count(*) filter (where address = ?2),
                               exists (select 1 from login_address known join account a on a.id = known.account_id
                                       where a.username = ?1 and known.address = ?2)
                        from login_attempt where username = ?1 or address = ?2""")
                .setParameter(1, username)
                .setParameter(2, address)
                .getSingleResult();
        boolean knownAddress = (Boolean) seen[3];
        boolean widelyTried = (Long) seen[1] >= PER_NAME || (Long) seen[2] >= PER_ADDRESS;
        if ((Long) seen[0] >= PER_NAME_AND_ADDRESS || (widelyTried && !knownAddress)) {
            return false;
        }
        em.createNativeQuery("insert into login_attempt (username, address) values (?1, ?2)")
                .setParameter(1, username)
                .setParameter(2, address)
                .executeUpdate();
        return true;
    }

    void succeeded(Login login, String address) {
        em.createNativeQuery("delete from login_attempt where username = ?1 and address = ?2")
                .setParameter(1, login.actor().username())
                .setParameter(2, address)
                .executeUpdate();
        em.createNativeQuery("""
                        insert into login_address (account_id, address, last_login_at) values (?1, ?2, now())
                        on conflict (account_id, address) do update set last_login_at = now()""")
                .setParameter(1, login.accountId())
                .setParameter(2, address)
                .executeUpdate();
    }

    void forget(String username) {
        em.createNativeQuery("delete from login_attempt where username = ?1")
                .setParameter(1, username)
                .executeUpdate();
    }
}
