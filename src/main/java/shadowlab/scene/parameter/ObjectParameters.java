package shadowlab.scene.parameter;

import static shadowlab.scene.Concept.PLAIN;

import java.util.List;
import shadowlab.asset.BuiltInModels;
import shadowlab.scene.SceneObject;

/** The parameters of one object, counted from 0. The first is {@code object}, the second {@code objects.2}. */
public record ObjectParameters(int index) {

    public VectorParameter position() {
        return VectorParameter.point(
                name("position"), PLAIN, object().then(SceneObject::position, SceneObject::withPosition), -3, 4);
    }

    public List<Parameter<?>> all() {
        Access<String> model = object().then(
                        object -> object.model().name(),
                        (object, to) ->
                                object.withModel(BuiltInModels.ALL.get(to)).withFit(false));
        Range turn = Range.degrees(-180, 180);
        return List.of(
                new ChoiceParameter(name("model"), PLAIN, model, BuiltInModels.ALL.names()),
                position(),
                new VectorParameter(
                        name("rotation"),
                        PLAIN,
                        object().then(SceneObject::rotation, SceneObject::withRotation),
                        turn,
                        turn,
                        false),
                new NumberParameter(
                        name("scale"),
                        PLAIN,
                        object().then(SceneObject::scale, SceneObject::withScale),
                        Range.factors(0.25, 3),
                        Rule.NOT_ZERO),
                new SwitchParameter(name("fit"), PLAIN, object().then(SceneObject::fit, SceneObject::withFit)),
                new SwitchParameter(name("casts"), PLAIN, object().then(SceneObject::casts, SceneObject::withCasts)));
    }

    public String name(String key) {
        return (index == 0 ? "object." : "objects." + (index + 1) + ".") + key;
    }

    private Access<SceneObject> object() {
        return Access.of(scene -> scene.objects().get(index), (scene, to) -> scene.withObject(index, to))
                .existingIf(scene -> index < scene.objects().size());
    }
}
