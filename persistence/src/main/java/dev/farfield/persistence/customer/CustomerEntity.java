package dev.farfield.persistence.customer;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import org.hibernate.envers.Audited;

@Entity
@Audited
@Table(name = "customer")
class CustomerEntity {
    @Id
    @GeneratedValue(generator = "customer_seq")
    @SequenceGenerator(name = "customer_seq", allocationSize = 1)
    long id;

    @Version
    long version;

    String name = "";
    String address = "";
    String contact = "";
    String email = "";
    String phone = "";
    boolean archived;

    Customer value() {
        return new Customer(id, version, new CustomerDetails(name, address, contact, email, phone), archived);
    }

    void set(CustomerDetails details) {
        name = details.name();
        address = details.address();
        contact = details.contact();
        email = details.email();
        phone = details.phone();
    }
}
