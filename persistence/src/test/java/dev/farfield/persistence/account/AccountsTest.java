package dev.farfield.persistence.account;

import static dev.farfield.persistence.TestLab.ADMINISTRATOR;
import static dev.farfield.persistence.TestLab.REVIEWER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.persistence.ForbiddenException;
import dev.farfield.persistence.StaleEditException;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.access.Actor;
import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.history.FieldChange;
import dev.farfield.persistence.history.HistoryLog;
import dev.farfield.persistence.settings.LabFile;
import dev.farfield.persistence.settings.LabSettings;
import dev.farfield.persistence.settings.Settings;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the use cases refuse by themselves. Passwords need the container's PBKDF2 and are tested over HTTP. */
class AccountsTest {
    @RegisterExtension
    static final TestLab LAB = new TestLab();

    @BeforeAll
    static void leaveOutHashing() {
        LAB.provide(Passwords.class, new Passwords());
    }

    @Test
    void onlyAnAdministratorManagesUsersAndSettings() {
        Accounts accounts = LAB.get(Accounts.class);
        Settings settings = LAB.get(Settings.class);
        List<ThrowingCallable> actions = List.of(
                () -> accounts.list(REVIEWER),
                () -> accounts.get(REVIEWER, "admin"),
                () -> accounts.add(REVIEWER, "new", "", Role.VIEWER, "a long enough password"),
                () -> accounts.change(REVIEWER, new Account("reviewer", "", Role.ADMINISTRATOR, true, 0)),
                () -> accounts.resetPassword(REVIEWER, "admin", "a long enough password"),
                () -> settings.save(REVIEWER, settings.current()),
                () -> settings.store(REVIEWER, LabFile.Purpose.LOGO, new LabFile("a", "image/png", new byte[1])),
                () -> settings.remove(REVIEWER, LabFile.Purpose.LOGO));
        actions.forEach(action -> assertThatThrownBy(action).isInstanceOf(ForbiddenException.class));
    }

    @Test
    void twoAdministratorsCannotDisableEachOther() {
        LAB.execute(
                "insert into account (username, role, password_hash) values ('one', 'ADMINISTRATOR', ''), ('two', 'ADMINISTRATOR', '')");
        List<CompletableFuture<Boolean>> outcomes = List.of(disable("one", "two"), disable("two", "one"));
        assertThat(outcomes.stream().map(CompletableFuture::join)).containsExactlyInAnyOrder(true, false);
        assertThat(LAB.column("select username from account where enabled and username in ('one', 'two')"))
                .hasSize(1);
    }

    @Test
    void aSessionCostsOneQueryAndTakesThePresentRole() {
        LAB.execute("insert into account (id, username, role, password_hash) values (77, 'lowered', 'VIEWER', '')");
        Login session = new Login(new Actor("lowered", Role.ADMINISTRATOR), 77, 0);
        Logins logins = LAB.get(Logins.class);
        Runnable resume = () ->
                assertThat(LAB.inTransaction(() -> logins.resume(session))).contains(new Actor("lowered", Role.VIEWER));
        assertThat(LAB.statements(resume)).isEqualTo(1);
    }

    @Test
    void settingsAreNotOverwrittenUnseenAndTheHistoryKeepsTheChange() {
        Settings settings = LAB.get(Settings.class);
        LabSettings read = settings.current();
        LabSettings wanted =
                new LabSettings(read.labName(), read.labAddress(), true, 3, read.decisionRule(), "", read.version());
        settings.save(ADMINISTRATOR, wanted);
        assertThatThrownBy(() -> settings.save(ADMINISTRATOR, read)).isInstanceOf(StaleEditException.class);
        assertThat(LAB.get(HistoryLog.class).lab(null, 1).getFirst().changes())
                .containsExactly(new FieldChange("One-person approval", "Not allowed", "Allowed"));
    }

    private static CompletableFuture<Boolean> disable(String by, String whom) {
        Account disabled = new Account(whom, "", Role.ADMINISTRATOR, false, 0);
        return CompletableFuture.supplyAsync(
                        () -> LAB.get(Accounts.class).change(new Actor(by, Role.ADMINISTRATOR), disabled),
                        task -> new Thread(task).start())
                .handle((changed, refusal) -> refusal == null);
    }
}
