package dev.farfield.persistence.account;

import dev.farfield.persistence.access.Actor;
import java.io.Serializable;

/** What a session keeps of a login. It holds only while the account's session epoch is still this one. */
public record Login(Actor actor, long accountId, int sessionEpoch) implements Serializable {}
