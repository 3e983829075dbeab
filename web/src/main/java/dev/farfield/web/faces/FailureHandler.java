package dev.farfield.web.faces;

import dev.farfield.web.error.Problem;
import jakarta.faces.FacesException;
import jakarta.faces.context.ExceptionHandler;
import jakarta.faces.context.ExceptionHandlerFactory;
import jakarta.faces.context.ExceptionHandlerWrapper;
import jakarta.faces.event.ExceptionQueuedEvent;
import jakarta.faces.event.ExceptionQueuedEventContext;
import jakarta.faces.event.PhaseId;
import java.util.Iterator;
import java.util.Optional;

/**
 * Shows a button's uncaught refusal as a message on its page, and hands anything else to the failure filter. Left to
 * itself, Faces would send the exception's class and text in its reply to an Ajax request.
 */
public final class FailureHandler extends ExceptionHandlerWrapper {
    /** Named in faces-config.xml. */
    public static final class Factory extends ExceptionHandlerFactory {
        public Factory(ExceptionHandlerFactory wrapped) {
            super(wrapped);
        }

        @Override
        public ExceptionHandler getExceptionHandler() {
            return new FailureHandler(getWrapped().getExceptionHandler());
        }
    }

    private FailureHandler(ExceptionHandler wrapped) {
        super(wrapped);
    }

    @Override
    public void handle() {
        Iterator<ExceptionQueuedEvent> events =
                getUnhandledExceptionQueuedEvents().iterator();
        while (events.hasNext()) {
            ExceptionQueuedEventContext event = events.next().getContext();
            events.remove();
            Optional<Problem> refusal = Problem.refusalIn(event.getException());
            boolean fromAction =
                    event.getContext().isPostback() && PhaseId.INVOKE_APPLICATION.equals(event.getPhaseId());
            if (refusal.isEmpty() || !fromAction) {
                throw new FacesException(event.getException());
            }
            Attempt.report(refusal.get());
        }
    }
}
