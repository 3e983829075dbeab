package dev.farfield.web.api.protocol;

import dev.farfield.web.error.Failures;
import dev.farfield.web.error.Problem;
import dev.farfield.web.error.ProblemReply;
import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.transaction.TransactionalException;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.nio.charset.StandardCharsets;

/** Answers every failure in the API with an RFC 9457 problem document. */
public class ProblemMapper implements ExceptionMapper<Throwable> {
    @Inject
    Failures failures;

    /** Jersey has a mapper of its own for a commit that fails, which would make every such failure a bare 500. */
    @Priority(Priorities.USER - 1)
    public static class OfCommit implements ExceptionMapper<TransactionalException> {
        @Inject
        Failures failures;

        @Override
        public Response toResponse(TransactionalException failure) {
            return reply(failures.explain(failure));
        }
    }

    @Override
    public Response toResponse(Throwable failure) {
        if (failure instanceof WebApplicationException refused
                && refused.getResponse().getStatus() < 500) {
            // Starting from its response keeps the Allow header of a 405.
            Response original = refused.getResponse();
            return finish(Response.fromResponse(original), Problem.of(original.getStatus()));
        }
        return reply(failures.explain(failure));
    }

    private static Response reply(Problem problem) {
        return finish(Response.status(problem.status()), problem);
    }

    private static Response finish(Response.ResponseBuilder reply, Problem problem) {
        ProblemReply.headers(problem).forEach(reply::header);
        return reply.type(ProblemReply.MEDIA_TYPE)
                .entity(ProblemReply.json(problem).getBytes(StandardCharsets.UTF_8))
                .build();
    }
}
