package dev.farfield.web.customer;

import dev.farfield.persistence.portfolio.CustomerList;
import dev.farfield.persistence.portfolio.CustomerRow;
import dev.farfield.persistence.portfolio.ListQuery;
import dev.farfield.web.faces.LazyList;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;

/** The list of customers, and the names offered wherever one is typed. */
@Named
@RequestScoped
public class CustomersPage {
    @Inject
    CustomerList customers;

    private LazyList<CustomerRow> list;

    @PostConstruct
    void open() {
        list = new LazyList<>("name", customers::page);
    }

    public LazyList<CustomerRow> getList() {
        return list;
    }

    public List<String> names(String typed) {
        return customers.page(ListQuery.of(Map.of("q", typed, "size", "15"))).rows().stream()
                .map(CustomerRow::name)
                .toList();
    }
}
