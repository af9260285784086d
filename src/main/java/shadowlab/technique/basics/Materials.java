package shadowlab.technique.basics;

import java.util.List;
import java.util.function.IntUnaryOperator;
import shadowlab.asset.Model;
import shadowlab.raster.Fragment;

/** The material of each of a model's triangles. They are plain if none has a texture or vertex colours. */
public record Materials(List<Material> parts, IntUnaryOperator partOf, boolean cutsOut, boolean plain) {
    public static Materials of(Body body) {
        return new Materials(
                body.model().parts().stream()
                        .map(part -> Material.of(part, body.isFloor()))
                        .toList(),
                body.model().whole().partOf(),
                body.model().parts().stream().anyMatch(Model.Part::cutsOut),
                body.model().parts().stream()
                        .allMatch(
                                part -> part.texture() == null && part.surface().colours().length == 0));
    }

    public Material of(Fragment fragment) {
        return of(fragment.triangle());
    }

    public Material of(int triangle) {
        return parts.get(parts.size() == 1 ? 0 : partOf.applyAsInt(triangle));
    }
}
