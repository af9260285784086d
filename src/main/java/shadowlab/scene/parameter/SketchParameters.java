package shadowlab.scene.parameter;

import java.util.List;
import shadowlab.scene.Scene;
import shadowlab.scene.Sketch;

/** The parameters of what the learner draws by hand. */
public final class SketchParameters {
    private static final Access<Sketch> SKETCH = Access.of(Scene::sketch, Scene::withSketch);

    public static final VectorParameter A =
            VectorParameter.point("line.a", Concept.PROBE, SKETCH.then(Sketch::a, Sketch::withA), -2, 5);
    public static final VectorParameter B =
            VectorParameter.point("line.b", Concept.LIGHT, SKETCH.then(Sketch::b, Sketch::withB), -2, 5);
    public static final NumberParameter D =
            new NumberParameter("line.d", Concept.HIT, SKETCH.then(Sketch::d, Sketch::withD), Range.factors(-2, 3));
    public static final VectorParameter POINT =
            VectorParameter.point("point", Concept.HIT, SKETCH.then(Sketch::point, Sketch::withPoint), -2, 4);
    public static final NumberParameter GUESS = new NumberParameter(
            "guess", Concept.HIT, SKETCH.then(Sketch::guess, Sketch::withGuess), Range.factors(0, 5));
    public static final NumberParameter SCALE = new NumberParameter(
            "triangle.scale", Concept.LIGHT, SKETCH.then(Sketch::scale, Sketch::withScale), Range.factors(0.5, 4));

    public static final List<Parameter<?>> ALL = List.of(A, B, D, POINT, GUESS, SCALE);

    private SketchParameters() {}
}
