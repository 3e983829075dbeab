package dev.farfield.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

class ReturnAddressTest {
    @ParameterizedTest
    @ValueSource(strings = {"/", "/device?id=3&revision=B", "/compare?from=1:A&to=1:B", "/search?q=a%20b+//c"})
    void keepsAPageOfThisServer(String address) {
        assertThat(ReturnAddress.checked(address)).isEqualTo(address);
    }

    @ParameterizedTest
    @NullAndEmptySource
    @ValueSource(
            strings = {
                "https://other.example/",
                "//other.example",
                "/\\other.example",
                "/\t/other.example",
                "javascript:go()",
                "devices",
                "/devices?q=a\r\nSet-Cookie: a=b",
                "/%2Fother.example"
            })
    void goesHomeInsteadOfAnywhereElse(String address) {
        assertThat(ReturnAddress.checked(address)).isEqualTo("/");
    }
}
