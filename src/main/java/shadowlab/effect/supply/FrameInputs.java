package shadowlab.effect.supply;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import shadowlab.geometry.Frustum;
import shadowlab.raster.Pipeline;
import shadowlab.scene.Scene;
import shadowlab.shading.Drawable;

/** What one frame's supplies are read from. It is for one thread. */
public final class FrameInputs {
    private final Scene scene;
    private final Frustum camera;
    private final Pipeline view;
    private final Map<String, Object> known = new HashMap<>();

    public FrameInputs(Scene scene, Frustum camera, Pipeline view) {
        this.scene = scene;
        this.camera = camera;
        this.view = view;
    }

    public Scene scene() {
        return scene;
    }

    public Frustum camera() {
        return camera;
    }

    /** What draws the picture itself. */
    public Pipeline view() {
        return view;
    }

    /** The objects in order, and then the floor. */
    public List<Drawable> drawables() {
        return once("draw scene", () -> Drawable.allIn(scene));
    }

    /** Works a value out the first time that its name is asked for. One value may ask for another. */
    @SuppressWarnings("unchecked") // A name always stands for one kind of value.
    public <T> T once(String name, Supplier<T> work) {
        Object value = known.get(name);
        if (value == null) {
            value = work.get();
            known.put(name, value);
        }
        return (T) value;
    }
}
