package shadowlab.text;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Something that has words in it, and so is made once for each language, when it is first wanted. */
public final class PerLanguage<T> {
    private final Map<Language, T> made = new ConcurrentHashMap<>();
    private final Supplier<T> maker;

    public PerLanguage(Supplier<T> maker) {
        this.maker = maker;
    }

    public T get() {
        return made.computeIfAbsent(Language.current(), language -> maker.get());
    }
}
