package dev.farfield.web.ui;

import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import java.util.StringJoiner;

/** Links between the pages of a list. */
public final class Paging {
    private Paging() {}

    /** The current query with another page number, so that filters stay. */
    public static String pageUrl(int page) {
        FacesContext faces = FacesContext.getCurrentInstance();
        ExternalContext request = faces.getExternalContext();
        StringJoiner query = new StringJoiner("&", "?", "");
        if (!faces.isPostback()) {
            request.getRequestParameterValuesMap().forEach((name, values) -> {
                for (String value : values) {
                    if (!name.equals("page")) {
                        query.add(Formats.url(name) + "=" + Formats.url(value));
                    }
                }
            });
        }
        return query.add("page=" + page).toString();
    }
}
