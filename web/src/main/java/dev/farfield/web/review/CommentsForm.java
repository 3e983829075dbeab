package dev.farfield.web.review;

import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.review.Comment;
import dev.farfield.persistence.review.Comments;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.faces.Attempt;
import dev.farfield.web.faces.PageAddress;
import dev.farfield.web.faces.Typing;
import dev.farfield.web.ui.Formats;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The comments on the review page. Each change reloads the page, since it moves the revision's version. */
@Named
@RequestScoped
public class CommentsForm {
    @Inject
    ReviewPage page;

    @Inject
    CurrentUser user;

    @Inject
    Comments store;

    private final Typing typed = new Typing();
    private Revision revision;
    private List<Comment> comments;

    @PostConstruct
    void load() {
        revision = page.getRevision();
        comments = store.all(revision.id());
    }

    public void add() {
        String names = typed.text("mode");
        change(
                "The comment is added.",
                () -> store.add(
                        user.actor(),
                        revision.deviceId(),
                        revision.label(),
                        decoded(names.replaceFirst("/.*", "")),
                        decoded(names.replaceFirst(".*/", "")),
                        typed.text("text")));
    }

    public void resolve() {
        long id = PageAddress.id("comment");
        change(
                "The comment is resolved.",
                () -> store.resolve(user.actor(), id, PageAddress.id("version"), typed.text("reply" + id)));
    }

    public void reopen() {
        change(
                "The comment is open again.",
                () -> store.reopen(user.actor(), PageAddress.id("comment"), PageAddress.id("version")));
    }

    public List<Comment> getComments() {
        return comments;
    }

    public long getOpen() {
        return comments.stream().filter(Comment::open).count();
    }

    public boolean isChangeable() {
        return !revision.state().frozen() && !revision.archived();
    }

    /** Each mode in words, by its radio's name and its own. */
    public Map<String, String> getModes() {
        Map<String, String> modes = new LinkedHashMap<>();
        revision.device()
                .radios()
                .forEach(radio -> radio.modes()
                        .forEach(mode -> modes.put(
                                Formats.url(radio.name()) + "/" + Formats.url(mode.name()),
                                radio.name() + " / " + mode.name())));
        return modes;
    }

    public Typing getTyped() {
        return typed;
    }

    private void change(String done, Runnable change) {
        if (Attempt.run(change)) {
            Attempt.leave(done, PageAddress.of("/review", revision));
        }
    }

    private static String decoded(String name) {
        return URLDecoder.decode(name, StandardCharsets.UTF_8);
    }
}
