package dev.farfield.persistence.notice;

/** Whose a project is, and when it is due, as SQL that the dashboard and the mail share. */
public final class Ownership {
    /** How many days ahead a project counts as due. */
    public static final int DUE_DAYS = 14;

    /** A project's owner is text. Whether that of the project {@code p} is the user name or the full name of the account {@code a}. */
    public static final String OWNS = "lower(p.owner) = any(array[a.username::text, lower(nullif(a.full_name, ''))])";

    /** Whether the project {@code p} still waits for a device or a grant. The cheap test comes first. */
    public static final String UNFINISHED = """
            (not exists (select from certification where project_id = p.id and stage = 'granted' offset 0)
                or not coalesce((select bool_and(coalesce(stage = 'granted' and holds, false))
                                 from certified_cell where project_id = p.id), false))""";

    static final String OWNERS = "array(select a.username::text from account a where " + OWNS + ") as owners";

    private Ownership() {}
}
