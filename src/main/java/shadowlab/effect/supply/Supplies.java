package shadowlab.effect.supply;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import shadowlab.collections.Lists;

/** All that one effect may ask for. Of two that have the same kind and name, the first counts. */
public record Supplies(List<Supply> all) {
    /** What every effect has, whatever its technique. */
    public static final Supplies COMMON =
            new Supplies(Lists.concat(Geometry.ALL, CameraSupplies.ALL, SurfaceSupplies.ALL, ProjectorSupplies.ALL));

    public Supplies and(List<? extends Supply> more) {
        return new Supplies(Lists.concat(all, more));
    }

    /** By name, in order. */
    public <S extends Supply> Map<String, S> of(Class<S> kind) {
        Map<String, S> named = new LinkedHashMap<>();
        all.stream().filter(kind::isInstance).forEach(it -> named.putIfAbsent(it.name(), kind.cast(it)));
        return named;
    }
}
