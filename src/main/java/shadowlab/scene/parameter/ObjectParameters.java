package shadowlab.scene.parameter;

import static shadowlab.scene.parameter.Concept.PLAIN;

import java.util.List;
import shadowlab.asset.BuiltInModels;
import shadowlab.asset.SpriteSheet;
import shadowlab.scene.SceneObject;

/** The parameters of one object, counted from 0. The first is {@code object}, the second {@code objects.2}. */
public record ObjectParameters(int index) {

    public VectorParameter position() {
        return VectorParameter.point(
                name("position"), PLAIN, object().then(SceneObject::position, SceneObject::withPosition), -3, 4);
    }

    /** Counted from 1. */
    public NumberParameter clip() {
        return NumberParameter.whole(
                name("clip"),
                PLAIN,
                object().then(
                                object -> object.model().clip() + 1,
                                (object, to) -> object.withModel(object.model().withClip(to - 1)))
                        .existingIf(scene -> index < scene.objects().size()
                                && scene.objects().get(index).model().clips().size() > 1),
                Range.counts(1, 10),
                Constraint.whole(1, 1000));
    }

    public List<Parameter<?>> all() {
        Accessor<String> model = object().then(
                        object -> object.model().name(),
                        (object, to) -> object.withModel(BuiltInModels.ALL.get(to))
                                .withFit(false)
                                .withZUp(object.zUp()
                                        && object.model().origin().file().isEmpty()));
        Range turn = Range.degrees(-180, 180);
        return List.of(
                new ChoiceParameter(name("model"), PLAIN, model, BuiltInModels.ALL.names()),
                NumberParameter.whole(
                        name("columns"),
                        PLAIN,
                        spriteSheet().then(SpriteSheet::columns, SpriteSheet::withColumns),
                        Range.counts(1, 16),
                        Constraint.whole(1, 256)),
                NumberParameter.whole(
                        name("rows"),
                        PLAIN,
                        spriteSheet().then(SpriteSheet::rows, SpriteSheet::withRows),
                        Range.counts(1, 16),
                        Constraint.whole(1, 256)),
                clip(),
                new SwitchParameter(
                        name("zUp"),
                        PLAIN,
                        object().matteringIf(it ->
                                        it.zUp() || it.model().origin().file().isPresent())
                                .then(SceneObject::zUp, SceneObject::withZUp)),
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
                        Constraint.NOT_ZERO),
                new VectorParameter(
                        name("stretch"),
                        PLAIN,
                        object().then(SceneObject::stretch, SceneObject::withStretch),
                        Range.factors(0.25, 3),
                        Range.factors(0.25, 3),
                        false),
                new SwitchParameter(name("fit"), PLAIN, object().then(SceneObject::fit, SceneObject::withFit)),
                new SwitchParameter(name("casts"), PLAIN, object().then(SceneObject::casts, SceneObject::withCasts)),
                new SwitchParameter(
                        name("receives"),
                        PLAIN,
                        object().when(scene -> scene.technique().needsProjector())
                                .then(SceneObject::receives, SceneObject::withReceives)));
    }

    public String name(String key) {
        return (index == 0 ? "object." : "objects." + (index + 1) + ".") + key;
    }

    private Accessor<SceneObject> object() {
        return Accessor.of(scene -> scene.objects().get(index), (scene, to) -> scene.withObject(index, to))
                .existingIf(scene -> index < scene.objects().size());
    }

    private Accessor<SpriteSheet> spriteSheet() {
        return object().then(
                        object -> object.model().spriteSheet().orElseThrow(),
                        (object, to) -> object.withModel(to.model()))
                .existingIf(scene -> index < scene.objects().size()
                        && scene.objects().get(index).model().spriteSheet().isPresent());
    }
}
