package shadowlab.collections;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Remembers the last few results of a slow function, while there is memory for them. No thread waits for another, so two may do the same work. */
public final class Memoiser<K, V> {
    private final int most;
    private final Function<K, V> function;
    private final Map<K, SoftReference<V>> results = new LinkedHashMap<>(16, 0.75f, true);

    public Memoiser(int most, Function<K, V> function) {
        this.most = most;
        this.function = function;
    }

    public V get(K key) {
        return known(key).orElseGet(() -> keep(key, function.apply(key)));
    }

    private synchronized Optional<V> known(K key) {
        return Optional.ofNullable(results.get(key)).map(SoftReference::get);
    }

    private synchronized V keep(K key, V result) {
        results.put(key, new SoftReference<>(result));
        if (results.size() > most) {
            results.remove(results.keySet().iterator().next());
        }
        return result;
    }
}
