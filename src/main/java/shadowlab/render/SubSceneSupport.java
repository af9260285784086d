package shadowlab.render;

import shadowlab.asset.Model;
import shadowlab.effect.Edit;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;

/** Whether JavaFX's 3D, which has no shaders, can draw a scene as it truly is. */
public final class SubSceneSupport {
    private SubSceneSupport() {}

    public static boolean canDraw(Scene scene) {
        return !scene.screen().coarse()
                && scene.learnerCode().isEmpty()
                && Edit.in(scene).isEmpty()
                && scene.objects().stream()
                        .flatMap(object -> object.model().parts().stream())
                        .noneMatch(SubSceneSupport::needsShader)
                && scene.floor().picture().isOpaque()
                && scene.light().room() == 1
                && Techniques.of(scene).fitsSubScene(scene);
    }

    private static boolean needsShader(Model.Part part) {
        return part.cutsOut()
                || part.surface().colours().length > 0
                || !part.options().lit()
                || part.options().emission().isPresent()
                || (part.texture() != null && !part.texture().isUsual());
    }
}
