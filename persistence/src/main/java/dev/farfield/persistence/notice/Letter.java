package dev.farfield.persistence.notice;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/**
 * What a mail says.
 *
 * @param topic what it is about, such as "review 7"
 * @param page the path of the page to go to
 */
record Letter(String topic, String subject, String body, String page) {
    static String pageOf(String page, long deviceId, String label) {
        return page + "?id=" + deviceId + "&revision=" + URLEncoder.encode(label, StandardCharsets.UTF_8);
    }
}
