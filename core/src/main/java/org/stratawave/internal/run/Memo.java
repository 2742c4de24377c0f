package org.stratawave.internal.run;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Results that are kept while there is memory to spare. Any thread may use it, and two may compute the same one. */
public final class Memo<K, V> {
    private volatile SoftReference<Map<K, V>> held = new SoftReference<>(null);

    private Map<K, V> known() {
        Map<K, V> known = held.get();
        if (known == null) {
            known = new ConcurrentHashMap<>();
            held = new SoftReference<>(known);
        }
        return known;
    }

    public @Nullable V find(K key) {
        return known().get(key);
    }

    public V get(K key, Function<K, V> compute) {
        Map<K, V> known = known();
        V value = known.get(key);
        if (value == null) {
            value = compute.apply(key);
            V other = known.putIfAbsent(key, value);
            return other != null ? other : value;
        }
        return value;
    }
}
