package shadowlab.scene.parameter;

import static shadowlab.scene.parameter.Concept.DEPTH;
import static shadowlab.scene.parameter.Concept.LIGHT;

import java.util.List;
import shadowlab.asset.Masks;
import shadowlab.asset.Picture;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Optics;
import shadowlab.scene.Projector;
import shadowlab.scene.Slide;
import shadowlab.text.Keyword;

/** The parameters of one projector, counted from 0. The first is {@code projector}, the second {@code projectors.2}. */
public record ProjectorParameters(int index) {

    public VectorParameter position() {
        Access<Vec3> position = projector().then(Projector::position, Projector::withPosition);
        return new VectorParameter(name("position"), LIGHT, position, Range.lengths(-8, 8), Range.lengths(0, 8), false);
    }

    public VectorParameter target() {
        return VectorParameter.point(
                name("target"), LIGHT, projector().then(Projector::target, Projector::withTarget), -2, 5);
    }

    /** The target too, but moving it takes the whole projector along. */
    public VectorParameter anchor() {
        return VectorParameter.point(
                name("anchor"), LIGHT, projector().then(Projector::target, Projector::movedTo), -2, 5);
    }

    public List<Parameter<?>> all() {
        Access<Optics> optics = projector().then(Projector::optics, Projector::withOptics);
        Access<Double> fov = optics.matteringIf(Optics::isPerspective).then(Optics::fov, Optics::withFov);
        Access<Double> height =
                optics.matteringIf(lens -> !lens.isPerspective()).then(Optics::height, Optics::withHeight);
        Access<Slide> slide = projector().then(Projector::slide, Projector::withSlide);
        return List.of(
                new PictureParameter(
                        name("picture"),
                        Concept.TEXTURE,
                        slide.then(Slide::picture, Slide::withPicture),
                        Picture.BUILT_IN),
                ChoiceParameter.of(
                        name("blend"),
                        Concept.TEXTURE,
                        slide.then(Slide::mix, Slide::withMix),
                        Keyword.all(Slide.Mix.class)),
                new PictureParameter(
                        name("border"), Concept.TEXTURE, slide.then(Slide::border, Slide::withBorder), Masks.BORDERS),
                new PictureParameter(name("fade"), DEPTH, slide.then(Slide::fade, Slide::withFade), Masks.FADES),
                ChoiceParameter.of(
                        name("kind"),
                        LIGHT,
                        optics.then(Optics::kind, Optics::withKind),
                        Keyword.all(Optics.Kind.class)),
                new NumberParameter(name("fov"), LIGHT, fov, Range.degrees(10, 120), Rule.FIELD_OF_VIEW),
                new NumberParameter(name("height"), LIGHT, height, Range.lengths(0.5, 8), Rule.POSITIVE),
                new NumberParameter(
                        name("aspect"),
                        LIGHT,
                        optics.then(Optics::aspect, Optics::withAspect),
                        Range.factors(0.5, 2),
                        Rule.POSITIVE),
                position(),
                target(),
                anchor(),
                new NumberParameter(
                        name("near"), DEPTH, optics.then(Optics::near, Optics::withNear), Range.lengths(0.1, 5)),
                new NumberParameter(
                        name("far"), DEPTH, optics.then(Optics::far, Optics::withFar), Range.lengths(1, 15)),
                new NumberParameter(
                        name("maxAngle"),
                        LIGHT,
                        projector().then(Projector::maxAngle, Projector::withMaxAngle),
                        Range.degrees(0, 180),
                        Rule.HALF_TURN),
                new SwitchParameter(
                        name("occlusion"), LIGHT, projector().then(Projector::occlusion, Projector::withOcclusion)),
                new SwitchParameter(
                        name("follows"), LIGHT, projector().then(Projector::follows, Projector::withFollows)));
    }

    public String name(String key) {
        return (index == 0 ? "projector." : "projectors." + (index + 1) + ".") + key;
    }

    private Access<Projector> projector() {
        return Access.of(scene -> scene.projectors().get(index), (scene, to) -> scene.withProjector(index, to))
                .existingIf(scene -> index < scene.projectors().size());
    }
}
