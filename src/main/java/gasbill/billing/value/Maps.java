package gasbill.billing.value;

import java.util.HashMap;
import java.util.Map;

/** Layers one map over another. */
public final class Maps {
    private Maps() {}

    /** The entries of both. Where both have a key, the top one's value stands. */
    public static <K, V> Map<K, V> over(Map<K, V> top, Map<K, V> bottom) {
        Map<K, V> both = new HashMap<>(bottom);
        both.putAll(top);
        return both;
    }
}
