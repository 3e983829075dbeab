package dev.farfield.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RequestsTest {
    private static final List<String> PROXIES = List.of("192.0.2.1", "192.0.2.2");

    @Test
    void ignoresTheForwardedAddressFromAnyoneButATrustedProxy() {
        assertThat(Requests.clientAddress("203.0.113.9", "198.51.100.7", PROXIES))
                .isEqualTo("203.0.113.9");
    }

    @Test
    void takesTheLastAddressThatIsNotATrustedProxy() {
        assertThat(Requests.clientAddress("192.0.2.1", "made-up, 198.51.100.7, 192.0.2.2", PROXIES))
                .isEqualTo("198.51.100.7");
    }

    @Test
    void keepsTheProxyWhenItForwardsNoAddress() {
        assertThat(Requests.clientAddress("192.0.2.1", "", PROXIES)).isEqualTo("192.0.2.1");
    }
}
