package dev.farfield.persistence.device;

import dev.farfield.core.evaluation.Result;
import dev.farfield.persistence.antenna.CatalogueParts;
import dev.farfield.persistence.module.ModuleCautions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** Adds to a draft's result the cautions that take the antenna catalogue or the module library to see. */
@ApplicationScoped
public class LibraryCautions {
    @Inject
    CatalogueParts parts;

    @Inject
    ModuleCautions modules;

    public Result cautioned(Result result, RevisionInputs draft) {
        return modules.cautioned(
                parts.cautioned(result, draft.device(), draft.catalogueIds()), draft.deviceId(), draft.device());
    }
}
