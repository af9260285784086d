package shadowlab.evaluate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.asset.Masks;
import shadowlab.figure.Tag;
import shadowlab.scene.Scene;
import shadowlab.scene.Screen;
import shadowlab.scene.Technique;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.Parameters;
import shadowlab.scene.parameter.PictureParameter;
import shadowlab.scene.parameter.VectorParameter;
import shadowlab.technique.Layer;
import shadowlab.technique.Method;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;
import shadowlab.technique.Subject;
import shadowlab.technique.basics.Scenery;
import shadowlab.technique.basics.Vectors;
import shadowlab.technique.decal.BoxDecal;
import shadowlab.technique.decal.BoxMarks;
import shadowlab.technique.decal.CuttingFigures;
import shadowlab.technique.decal.DecalFigures;
import shadowlab.technique.decal.MeshDecal;
import shadowlab.technique.pixels.LooseTriangles;
import shadowlab.technique.pixels.PixelMarks;
import shadowlab.technique.planar.PlanarShadow;
import shadowlab.technique.planar.RayMeetsPlane;
import shadowlab.technique.planar.ShadowMatrix;
import shadowlab.technique.planar.TriangleFigures;
import shadowlab.technique.projector.ProjectedPicture;
import shadowlab.technique.projector.ProjectorEffects;
import shadowlab.technique.projector.TextureCoordinates;
import shadowlab.technique.raycast.ProbeRays;
import shadowlab.technique.raycast.RayCasting;
import shadowlab.technique.shadowmap.MapFrustum;
import shadowlab.technique.shadowmap.MapNumbers;
import shadowlab.technique.shadowmap.MapSection;
import shadowlab.technique.shadowmap.Normals;
import shadowlab.technique.shadowmap.ShadowMapping;

/** The lists of subjects and methods, and everything that they declare, by name. */
public final class Catalog {
    private static final Measurements MEASURED = new Measurements();
    private static final List<Subject> SUBJECTS = List.of(
            new Scenery(),
            new TriangleFigures(),
            new RayMeetsPlane(),
            new ShadowMatrix(),
            new Vectors(),
            new TextureCoordinates(),
            new ProjectorEffects(),
            new BoxMarks(),
            new DecalFigures(),
            new CuttingFigures(),
            new MapNumbers(),
            new MapFrustum(),
            new MapSection(),
            new Normals(),
            new ProbeRays(),
            new PixelMarks(),
            new DrawCounts(),
            MEASURED,
            new Errors(),
            new TracedValues(MEASURED::frame));
    private static final List<Method> METHODS = List.of(
            new PlanarShadow(),
            new ProjectedPicture(),
            new BoxDecal(),
            new MeshDecal(),
            new ShadowMapping(),
            new RayCasting(),
            new LooseTriangles());

    private static final List<Layer> LAYERS =
            SUBJECTS.stream().flatMap(subject -> subject.layers().stream()).toList();
    private static final List<Readout> READOUTS =
            SUBJECTS.stream().flatMap(subject -> subject.readouts().stream()).toList();
    private static final Map<String, Readout> READOUTS_BY_NAME = READOUTS.stream()
            .flatMap(readout -> Stream.concat(Stream.of(readout), readout.parts().stream()))
            .collect(Collectors.toUnmodifiableMap(Readout::name, readout -> readout));

    private Catalog() {}

    public static List<Layer> layers() {
        return LAYERS;
    }

    /** Those that subjects declare. */
    public static List<Readout> readouts() {
        return READOUTS;
    }

    public static Optional<Method> method(Technique technique) {
        return METHODS.stream()
                .filter(method -> method.technique() == technique)
                .findFirst();
    }

    /** A declared readout, a number of one, or a parameter. */
    public static Optional<Readout> readout(String name) {
        return Optional.ofNullable(READOUTS_BY_NAME.get(name))
                .or(() -> Parameters.find(name).map(Catalog::readoutOf));
    }

    /** What a layer, a readout or a parameter of this name stands for. */
    public static Optional<Tag> tag(String name) {
        return LAYERS.stream()
                .map(Layer::tag)
                .filter(tag -> tag.name().equals(name))
                .findFirst()
                .or(() -> readout(name).map(Readout::tag));
    }

    public static List<String> layerNames() {
        return LAYERS.stream().map(Layer::name).toList();
    }

    public static List<String> readoutNames() {
        return Stream.concat(READOUTS_BY_NAME.keySet().stream(), Parameters.names().stream())
                .toList();
    }

    /** Whether a readout is too slow for the hundreds of points of a chart. */
    public static boolean isMeasured(String name) {
        return SUBJECTS.stream()
                .filter(Subject::isCostly)
                .flatMap(subject -> subject.readouts().stream())
                .anyMatch(readout -> (name + ".").startsWith(readout.name() + "."));
    }

    /** Whether JavaFX's 3D, which has no shaders, can draw the scene as it truly is. */
    public static boolean fitsSubScene(Scene scene) {
        Screen screen = scene.settings().screen();
        boolean needsShader = scene.objects().stream()
                .flatMap(object -> object.model().parts().stream())
                .anyMatch(part -> part.cutsOut()
                        || part.surface().colours().length > 0
                        || !part.finish().lit()
                        || part.finish().emission().isPresent()
                        || (part.texture() != null && !part.texture().isUsual()));
        return !screen.coarse()
                && scene.settings().draft().isEmpty()
                && !needsShader
                && Masks.isNone(scene.floor().picture())
                && scene.light().room() == 1
                && method(scene.technique()).map(it -> it.fitsSubScene(scene)).orElse(true);
    }

    private static Readout readoutOf(Parameter<?> parameter) {
        Readout whenPresent = assumingPresent(parameter);
        Reading absent = new Reading.Undefined("undefined.absent");
        return new Readout(
                whenPresent.tag(),
                whenPresent.size(),
                whenPresent.words(),
                scene -> parameter.existsIn(scene) ? whenPresent.read(scene) : absent);
    }

    private static Readout assumingPresent(Parameter<?> parameter) {
        String name = parameter.name();
        if (parameter instanceof NumberParameter number) {
            return Readout.number(
                    name,
                    number.concept(),
                    scene -> Reading.of(number.get(scene), number.range().unit()));
        }
        if (parameter instanceof VectorParameter vector) {
            return Readout.vector(name, vector.concept(), scene -> Reading.of(vector.get(scene)));
        }
        List<String> words = parameter instanceof ChoiceParameter choice
                ? choice.options()
                : parameter instanceof PictureParameter picture
                        ? picture.builtIn().names()
                        : Readout.TRUTHS;
        return Readout.word(
                name, parameter.concept(), words, scene -> new Reading.Word(String.valueOf(parameter.get(scene))));
    }
}
