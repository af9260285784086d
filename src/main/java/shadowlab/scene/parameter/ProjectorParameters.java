package shadowlab.scene.parameter;

import static shadowlab.scene.parameter.Concept.DEPTH;
import static shadowlab.scene.parameter.Concept.LIGHT;

import java.util.List;
import shadowlab.asset.MaskPictures;
import shadowlab.asset.Picture;
import shadowlab.geometry.Vec3;
import shadowlab.scene.Projector;
import shadowlab.scene.ProjectorImage;
import shadowlab.scene.ProjectorLens;
import shadowlab.text.Keyword;

/** The parameters of one projector, counted from 0. The first is {@code projector}, the second {@code projectors.2}. */
public record ProjectorParameters(int index) {

    public VectorParameter position() {
        Accessor<Vec3> position = projector().then(Projector::position, Projector::withPosition);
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
        Accessor<ProjectorLens> optics = projector().then(Projector::optics, Projector::withOptics);
        Accessor<Double> fov =
                optics.matteringIf(ProjectorLens::isPerspective).then(ProjectorLens::fov, ProjectorLens::withFov);
        Accessor<Double> height = optics.matteringIf(lens -> !lens.isPerspective())
                .then(ProjectorLens::height, ProjectorLens::withHeight);
        Accessor<ProjectorImage> image = projector().then(Projector::image, Projector::withImage);
        return List.of(
                new PictureParameter(
                        name("picture"),
                        Concept.TEXTURE,
                        image.then(ProjectorImage::picture, ProjectorImage::withPicture),
                        Picture.BUILT_IN),
                ChoiceParameter.of(
                        name("blend"),
                        Concept.TEXTURE,
                        image.then(ProjectorImage::mix, ProjectorImage::withMix),
                        Keyword.all(ProjectorImage.BlendMode.class)),
                new PictureParameter(
                        name("border"),
                        Concept.TEXTURE,
                        image.then(ProjectorImage::border, ProjectorImage::withBorder),
                        MaskPictures.BORDERS),
                new PictureParameter(
                        name("fade"),
                        DEPTH,
                        image.then(ProjectorImage::fade, ProjectorImage::withFade),
                        MaskPictures.FADES),
                ChoiceParameter.of(
                        name("kind"),
                        LIGHT,
                        optics.then(ProjectorLens::kind, ProjectorLens::withKind),
                        Keyword.all(ProjectorLens.Kind.class)),
                new NumberParameter(name("fov"), LIGHT, fov, Range.degrees(10, 120), Constraint.FIELD_OF_VIEW),
                new NumberParameter(name("height"), LIGHT, height, Range.lengths(0.5, 8), Constraint.POSITIVE),
                new NumberParameter(
                        name("aspect"),
                        LIGHT,
                        optics.then(ProjectorLens::aspect, ProjectorLens::withAspect),
                        Range.factors(0.5, 2),
                        Constraint.POSITIVE),
                position(),
                target(),
                anchor(),
                new NumberParameter(
                        name("near"),
                        DEPTH,
                        optics.then(ProjectorLens::near, ProjectorLens::withNear),
                        Range.lengths(0.1, 5)),
                new NumberParameter(
                        name("far"),
                        DEPTH,
                        optics.then(ProjectorLens::far, ProjectorLens::withFar),
                        Range.lengths(1, 15)),
                new NumberParameter(
                        name("maxAngle"),
                        LIGHT,
                        projector().then(Projector::maxAngle, Projector::withMaxAngle),
                        Range.degrees(0, 180),
                        Constraint.HALF_TURN),
                new SwitchParameter(
                        name("occlusion"), LIGHT, projector().then(Projector::occlusion, Projector::withOcclusion)),
                new SwitchParameter(
                        name("follows"), LIGHT, projector().then(Projector::follows, Projector::withFollows)));
    }

    public String name(String key) {
        return (index == 0 ? "projector." : "projectors." + (index + 1) + ".") + key;
    }

    private Accessor<Projector> projector() {
        return Accessor.of(scene -> scene.projectors().get(index), (scene, to) -> scene.withProjector(index, to))
                .existingIf(scene -> index < scene.projectors().size());
    }
}
