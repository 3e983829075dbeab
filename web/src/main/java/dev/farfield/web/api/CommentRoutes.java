package dev.farfield.web.api;

import dev.farfield.persistence.access.Role;
import dev.farfield.persistence.device.Revisions;
import dev.farfield.persistence.review.Comment;
import dev.farfield.persistence.review.Comments;
import dev.farfield.web.account.CurrentUser;
import dev.farfield.web.api.protocol.Created;
import dev.farfield.web.api.protocol.IfMatch;
import dev.farfield.web.api.protocol.Operation;
import dev.farfield.web.api.protocol.Versioned;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reviewers' comments. Each change to them moves the revision's ETag. */
@ApplicationScoped
@Path("/")
public class CommentRoutes {
    /** A comment on a mode, or without radio and mode, on the whole revision. */
    public record NewComment(String text, String radio, String mode) {}

    /** What was done about a comment. */
    public record Resolution(@Nullable String reply) {}

    @Inject
    CurrentUser user;

    @Inject
    Revisions revisions;

    @Inject
    Comments comments;

    @GET
    @Path("devices/{id}/revisions/{label}/comments")
    @Operation(summary = "A revision's comments, open and resolved")
    public List<Comment> list(@PathParam("id") long id, @PathParam("label") String label) {
        return comments.all(revisions.load(id, label).id());
    }

    @POST
    @Path("devices/{id}/revisions/{label}/comments")
    @Operation(summary = "Comment on a mode or on the revision", role = Role.REVIEWER)
    public Created<Versioned<Comment>> add(
            @PathParam("id") long id, @PathParam("label") String label, NewComment wanted) {
        Comment added = comments.add(user.actor(), id, label, wanted.radio(), wanted.mode(), wanted.text());
        return new Created<>("comments/" + added.id(), versioned(added));
    }

    @GET
    @Path("comments/{id}")
    @Operation(summary = "A comment")
    public Versioned<Comment> read(@PathParam("id") long id) {
        return versioned(comments.load(id));
    }

    @POST
    @Path("comments/{id}/resolve")
    @Operation(summary = "Resolve a comment", role = Role.ENGINEER)
    public Versioned<Comment> resolve(@PathParam("id") long id, @BeanParam IfMatch ifMatch, Resolution resolution) {
        return ifMatch.apply(version -> versioned(comments.resolve(user.actor(), id, version, resolution.reply())));
    }

    @POST
    @Path("comments/{id}/reopen")
    @Operation(summary = "Open a resolved comment again", role = Role.REVIEWER)
    public Versioned<Comment> reopen(@PathParam("id") long id, @BeanParam IfMatch ifMatch) {
        return ifMatch.apply(version -> versioned(comments.reopen(user.actor(), id, version)));
    }

    private static Versioned<Comment> versioned(Comment comment) {
        return new Versioned<>(comment, comment.version());
    }
}
