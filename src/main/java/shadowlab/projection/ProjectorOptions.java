package shadowlab.projection;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import shadowlab.asset.MaskPictures;
import shadowlab.asset.Picture;
import shadowlab.effect.supply.ProjectorSupplies;
import shadowlab.effect.variant.Patch;
import shadowlab.effect.variant.ShaderVariant;
import shadowlab.scene.Projector;
import shadowlab.scene.ProjectorImage;
import shadowlab.scene.Scene;

/** The options and patches that the effects of the projector and of both kinds of decal share. */
public final class ProjectorOptions {
    private ProjectorOptions() {}

    /** For a draw that paints with these projectors. It blends as the first does. */
    public static ShaderVariant variant(String name, List<Projector> projectors) {
        ProjectorImage first = projectors.get(0).image();
        boolean adds = first.mix() == ProjectorImage.BlendMode.ADD;
        return ShaderVariant.of(name)
                .with("ADD", adds)
                .with("MULTIPLY", first.mix() == ProjectorImage.BlendMode.MULTIPLY)
                .with(
                        "BORDER",
                        projectors.stream()
                                .anyMatch(it -> !MaskPictures.isNone(it.image().border())))
                .with(
                        "FADE",
                        projectors.stream()
                                .anyMatch(it -> !MaskPictures.isNone(it.image().fade())))
                .with("ANGLE_LIMIT", projectors.stream().anyMatch(Projector::limitsAngle))
                .with("OCCLUSION", projectors.stream().anyMatch(Projector::occlusion))
                .with(List.of(
                        // Adding black changes nothing.
                        Patch.fault("projector.blend", adds && first.picture().equals(Picture.BUILT_IN.get("blob")))
                                .blame("#pragma blend")));
    }

    /** The projector of one turn, as a list of one. */
    public static List<Projector> only(int index, Scene scene) {
        return ProjectorSupplies.projectorsOf(scene).subList(index, index + 1);
    }

    /** Their own notes for the code pane, and those of the lines that they share. */
    public static Map<String, String> notesWith(Map<String, String> own) {
        Map<String, String> all = new HashMap<>(own);
        all.putAll(Map.of(
                "vec4 texel =", "projector.picture",
                "float border =", "=border projector.border",
                "float along =", "=along",
                "float fade =", "=fade projector.fade",
                "bool withinAngle", "projector.maxAngle",
                "bool seen =", "projector.occlusion"));
        return all;
    }
}
