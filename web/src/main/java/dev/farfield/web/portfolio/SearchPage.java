package dev.farfield.web.portfolio;

import dev.farfield.persistence.portfolio.Search;
import dev.farfield.web.faces.PageAddress;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** The results of the search box. */
@Named
@RequestScoped
public class SearchPage {
    @Inject
    Search search;

    private Search.Matches matches;

    @PostConstruct
    void open() {
        matches = search.find(PageAddress.text("q"));
    }

    public Search.Matches getMatches() {
        return matches;
    }

    public int getLimit() {
        return Search.LIMIT;
    }
}
