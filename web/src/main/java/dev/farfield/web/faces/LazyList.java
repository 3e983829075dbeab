package dev.farfield.web.faces;

import dev.farfield.persistence.portfolio.ListQuery;
import dev.farfield.persistence.portfolio.Page;
import dev.farfield.web.ui.Formats;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.primefaces.PrimeFaces;
import org.primefaces.event.data.PageEvent;
import org.primefaces.event.data.SortEvent;
import org.primefaces.model.FilterMeta;
import org.primefaces.model.LazyDataModel;
import org.primefaces.model.SortMeta;

/**
 * The rows of ff:list. Its filters, order and page come from the address and go back into it, so the page keeps no
 * state and can be bookmarked. It lives for one request.
 */
public final class LazyList<T> extends LazyDataModel<T> {
    private static final long serialVersionUID = 1L;
    private static final List<String> PARAMETERS =
            List.of("id", "q", "status", "state", "project", "archived", "sort", "page", "size");

    private final transient Function<ListQuery, Page<T>> reader;
    private final String usualSort;
    private final transient Map<String, @Nullable String> address = new LinkedHashMap<>();
    private transient Map<String, @Nullable String> queried = new HashMap<>();
    private transient @Nullable ListQuery query;
    private transient @Nullable Page<T> page;

    public LazyList(String usualSort, Function<ListQuery, Page<T>> reader) {
        this.usualSort = usualSort;
        this.reader = reader;
        PARAMETERS.forEach(name -> address.put(name, PageAddress.text(name)));
    }

    /** What the filters' inputs read and write. */
    public Map<String, @Nullable String> getAddress() {
        return address;
    }

    public boolean isArchived() {
        return getQuery().archived();
    }

    public void setArchived(boolean archived) {
        address.put("archived", archived ? "true" : "");
    }

    public ListQuery getQuery() {
        if (query == null || !address.equals(queried)) {
            query = ListQuery.of(given());
            queried = new HashMap<>(address);
            page = null;
        }
        return query;
    }

    public Page<T> getPage() {
        ListQuery wanted = getQuery();
        if (page == null) {
            page = reader.apply(wanted);
        }
        return page;
    }

    public int getFirst() {
        return (getQuery().page() - 1) * getQuery().size();
    }

    /** A column's sortOrder. */
    public String order(String column) {
        String sort = given().getOrDefault("sort", usualSort);
        return sort.equals(column) ? "asc" : sort.equals("-" + column) ? "desc" : "";
    }

    /** The address's query, with its question mark unless it is empty. */
    public String getSearch() {
        StringJoiner search = new StringJoiner("&", "?", "").setEmptyValue("");
        given().forEach((name, value) -> search.add(name + "=" + Formats.url(value)));
        return search.toString();
    }

    public void filtered() {
        show(1);
    }

    public void sorted(SortEvent event) {
        event.getSortBy().values().stream()
                .filter(SortMeta::isActive)
                .forEach(by -> address.put("sort", (by.getOrder().isDescending() ? "-" : "") + by.getField()));
        show(1);
    }

    public void paged(PageEvent event) {
        show(event.getPage() + 1);
    }

    @Override
    public int count(Map<String, FilterMeta> unused) {
        return Math.toIntExact(getPage().total());
    }

    /** The table asks for another page than the address's only when that one lies past the end. */
    @Override
    public List<T> load(int first, int size, Map<String, SortMeta> unusedSort, Map<String, FilterMeta> unusedFilters) {
        turnTo(first / size + 1);
        return getPage().rows();
    }

    private void show(int number) {
        turnTo(number);
        PrimeFaces.current().ajax().addCallbackParam("address", getSearch());
    }

    private void turnTo(int number) {
        address.put("page", number == 1 ? "" : Integer.toString(number));
    }

    private Map<String, String> given() {
        Map<String, String> given = new LinkedHashMap<>();
        address.forEach((name, value) -> {
            if (value != null && !value.isEmpty()) {
                given.put(name, value);
            }
        });
        return given;
    }
}
