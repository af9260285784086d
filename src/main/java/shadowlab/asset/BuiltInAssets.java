package shadowlab.asset;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Built-in things by name, each made when it is first asked for. */
public final class BuiltInAssets<T> {
    private final List<String> names;
    private final Function<String, T> maker;
    private final Map<String, T> made = new ConcurrentHashMap<>();

    BuiltInAssets(List<String> names, Function<String, T> maker) {
        this.names = names;
        this.maker = maker;
    }

    public List<String> names() {
        return names;
    }

    /** The name must be one of {@link #names}. */
    public T get(String name) {
        return made.computeIfAbsent(name, maker);
    }
}
