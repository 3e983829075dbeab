package dev.farfield.web.api.protocol;

import dev.farfield.persistence.project.Cell;
import dev.farfield.persistence.project.Certification;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One device in one market of a project. */
record CellJson(
        CellStandingJson standing,
        @Nullable Certification certification,
        long certificationVersion,
        boolean needsALook,
        List<String> doubts) {
    static CellJson of(Cell cell) {
        return new CellJson(
                CellStandingJson.of(cell.market(), cell.standing()),
                cell.certification(),
                cell.certificationVersion(),
                cell.needsALook(),
                cell.doubts());
    }
}
