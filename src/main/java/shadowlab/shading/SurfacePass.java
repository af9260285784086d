package shadowlab.shading;

import shadowlab.raster.CompareFunc;
import shadowlab.raster.DrawState;
import shadowlab.raster.Shader;
import shadowlab.raster.Stencil;
import shadowlab.scene.Scene;

/** Draws the floor and the objects, which every technique then adds to. */
public final class SurfacePass {
    /** The stencil value that is left wherever the floor is seen. */
    public static final int FLOOR_MARK = 1;

    private SurfacePass() {}

    public static void draw(Scene scene, RenderPasses passes) {
        Drawable.allIn(scene).forEach(drawable -> draw(drawable, SurfaceShader.of(drawable, scene, passes), passes));
    }

    public static void draw(Drawable drawable, Shader shader, RenderPasses passes) {
        draw(drawable, shader, drawable.isFloor() ? FLOOR_MARK : 0, passes);
    }

    public static void draw(Drawable drawable, Shader shader, int stencilMark, RenderPasses passes) {
        passes.surface(
                drawable.name(),
                drawable.surface(),
                shader,
                DrawState.OPAQUE
                        .with(Stencil.of(CompareFunc.ALWAYS, stencilMark, Stencil.Op.REPLACE))
                        .frontOnlyIf(!passes.pipeline().isTraced() && drawable.hidesBackFrom(passes.camera())));
    }
}
