package shadowlab.technique.basics;

import java.util.List;
import shadowlab.asset.Model;
import shadowlab.geometry.Mat4;
import shadowlab.raster.DrawState;
import shadowlab.raster.DrawState.Stencil;
import shadowlab.raster.Rgba;
import shadowlab.scene.Light;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.technique.Passes;
import shadowlab.technique.Shading;

/** Draws the floor and the objects, which every technique then adds to. */
public final class SurfacePass {
    /** The stencil value that is left wherever the floor is seen. */
    public static final int FLOOR_MARK = 1;

    private SurfacePass() {}

    public static void draw(Scene scene, Passes passes) {
        // Objects first, so that the depth test keeps the floor's mark from under them.
        objects(scene.posedObjects(), scene.light(), passes);
        DrawState marking = DrawState.OPAQUE.with(Stencil.always(value -> FLOOR_MARK));
        passes.surface(scene.floor().square().mesh(), new FlatShader(passes.clipFromWorld(), Rgba.WHITE), marking);
    }

    public static void objects(List<SceneObject> objects, Light light, Passes passes) {
        Shading shading = Shading.of(light, passes.camera().viewpoint());
        for (SceneObject object : objects) {
            Mat4 worldFromModel = object.worldFromModel();
            Mat4 clipFromModel = passes.clipFromWorld().times(worldFromModel);
            for (Model.Part part : object.model().parts()) {
                passes.surface(
                        part.surface(),
                        new SurfaceShader(worldFromModel, clipFromModel, Material.of(part), shading),
                        DrawState.OPAQUE);
            }
        }
    }
}
