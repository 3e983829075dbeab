package dev.farfield.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DownloadTest {
    @Test
    void keepsAPlainName() {
        assertThat(Download.disposition("Gateway rev A.pdf")).isEqualTo("attachment; filename=\"Gateway rev A.pdf\"");
    }

    @Test
    void letsNoQuotePathOrLineBreakIntoTheHeader() {
        assertThat(Download.disposition("../a\"b\\c\r\nd.csv")).isEqualTo("attachment; filename=\"_a_b_c__d.csv\"");
    }

    @Test
    void givesOtherScriptsInTheExtendedForm() {
        assertThat(Download.disposition("Capteur é.pdf"))
                .isEqualTo("attachment; filename=\"Capteur _.pdf\"; filename*=UTF-8''Capteur%20%C3%A9.pdf");
    }

    @Test
    void shortensALongNameInTheMiddle() {
        assertThat(Download.disposition("x".repeat(500) + " DRAFT.xlsx"))
                .hasSizeLessThan(150)
                .endsWith(" DRAFT.xlsx\"");
    }
}
