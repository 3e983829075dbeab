package dev.farfield.web.faces;

import dev.farfield.web.error.ProblemException;
import jakarta.faces.component.visit.VisitContext;
import jakarta.faces.component.visit.VisitHint;
import jakarta.faces.component.visit.VisitResult;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PhaseEvent;
import jakarta.faces.event.PhaseId;
import jakarta.faces.event.PhaseListener;
import java.util.EnumSet;
import java.util.List;

/**
 * Answers for a button that the page would no longer offer, because its record or the user's role has changed since.
 * Faces itself would do nothing and say nothing. Named in faces-config.xml.
 */
public final class VanishedButton implements PhaseListener {
    private static final long serialVersionUID = 1L;

    @Override
    public PhaseId getPhaseId() {
        return PhaseId.APPLY_REQUEST_VALUES;
    }

    @Override
    public void beforePhase(PhaseEvent event) {
        FacesContext faces = event.getFacesContext();
        String source = faces.getExternalContext().getRequestParameterMap().get("jakarta.faces.source");
        if (source == null || !faces.isPostback()) {
            return;
        }
        VisitContext search =
                VisitContext.createVisitContext(faces, List.of(source), EnumSet.of(VisitHint.SKIP_UNRENDERED));
        if (!faces.getViewRoot().visitTree(search, (context, found) -> VisitResult.COMPLETE)) {
            throw new ProblemException(
                    409, "This was changed after you opened the page, so your action was not carried out.");
        }
    }
}
