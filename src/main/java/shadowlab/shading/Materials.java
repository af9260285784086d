package shadowlab.shading;

import java.util.List;
import java.util.function.IntUnaryOperator;
import shadowlab.asset.Model;
import shadowlab.raster.Fragment;

/** The material of each of a model's triangles. They are plain if each is only one colour. */
public record Materials(
        List<Material> parts, IntUnaryOperator partOf, boolean cutsOut, boolean plain, boolean mirrored) {
    public static Materials of(Drawable drawable) {
        return new Materials(
                drawable.model().parts().stream()
                        .map(part -> Material.of(part, drawable.isFloor()))
                        .toList(),
                drawable.model().merged().partOf(),
                drawable.model().parts().stream().anyMatch(Model.Part::cutsOut),
                drawable.model().parts().stream().allMatch(Model.Part::isPlain),
                drawable.worldFromModel().determinant() < 0);
    }

    public Material of(Fragment fragment) {
        return of(fragment.triangle());
    }

    public Material of(int triangle) {
        return parts.get(parts.size() == 1 ? 0 : partOf.applyAsInt(triangle));
    }

    /** Whether the camera sees nothing here: a hole, or the back of a single-sided face. */
    public boolean isUnseen(Material material, Fragment fragment) {
        return (material.options().singleSided() && fragment.isFront() == mirrored)
                || material.isHole(fragment, VertexTransform.UV);
    }
}
