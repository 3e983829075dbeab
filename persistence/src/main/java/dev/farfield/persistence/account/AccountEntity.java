package dev.farfield.persistence.account;

import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity(name = "Account")
@Table(name = "account")
class AccountEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String username;

    @Column(name = "full_name")
    private String fullName;

    @Enumerated(EnumType.STRING)
    private Role role;

    @Column(name = "password_hash")
    private String passwordHash;

    private boolean enabled;

    @Column(name = "session_epoch")
    private int sessionEpoch;

    /** Counts changes to the name, role and state. Accounts takes a lock before it compares this. */
    private long version;

    protected AccountEntity() {}

    long id() {
        return id;
    }

    String passwordHash() {
        return passwordHash;
    }

    boolean enabled() {
        return enabled;
    }

    void change(String newFullName, Role newRole, boolean nowEnabled) {
        fullName = newFullName;
        role = newRole;
        enabled = nowEnabled;
        version++;
    }

    void setPasswordHash(String hash) {
        passwordHash = hash;
    }

    void endSessions() {
        sessionEpoch++;
    }

    Account toAccount() {
        return new Account(username, fullName, role, enabled, version);
    }

    Login toLogin() {
        return new Login(new Actor(username, role), id, sessionEpoch);
    }
}
