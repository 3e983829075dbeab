package dev.farfield.web.tables;

import jakarta.enterprise.context.SessionScoped;
import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * The files that a user's import and check pages show. A session keeps many more pages than it could keep files, so only
 * the last few stay, and only while there is memory for them.
 */
@SessionScoped
public class OpenFiles implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MOST = 4;

    private final transient Map<String, SoftReference<TableForm>> forms = new LinkedHashMap<>(MOST, 1, true);

    /** Returns the key that finds it again. */
    public synchronized String keep(TableForm form) {
        String key = UUID.randomUUID().toString();
        forms.put(key, new SoftReference<>(form));
        if (forms.size() > MOST) {
            forms.remove(forms.keySet().iterator().next());
        }
        return key;
    }

    public synchronized Optional<TableForm> find(String key) {
        return Optional.ofNullable(forms.get(key)).map(SoftReference::get);
    }

    public synchronized void close(String key) {
        forms.remove(key);
    }
}
