package shadowlab.technique.projector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static shadowlab.Samples.assertNear;
import static shadowlab.Samples.joml;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4d;
import org.joml.Vector4d;
import org.junit.jupiter.api.Test;
import shadowlab.Samples;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Lens;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.geometry.Viewpoint;
import shadowlab.projection.ProjectedMesh;
import shadowlab.projection.ProjectedPoint;
import shadowlab.scene.Projector;
import shadowlab.scene.Scene;
import shadowlab.shading.Drawable;

class ProjectedPointTest {
    private static final Frustum WORKED =
            new Frustum(Viewpoint.lookingAt(Vec3.ZERO, Vec3.Z.negated()), new Lens.Perspective(90, 1, 0.5, 10));

    @Test
    void workedExamples() {
        ProjectedPoint inFront = ProjectedPoint.of(WORKED, new Vec3(0.5, 0, -2));
        assertThat(inFront.clip().w()).isEqualTo(2);
        assertThat(inFront.texture().x()).isCloseTo(0.625, within(1e-12));
        assertThat(inFront.isInside()).isTrue();

        ProjectedPoint behind = ProjectedPoint.of(WORKED, new Vec3(0.5, 0, 2));
        assertThat(behind.texture().x()).isCloseTo(0.375, within(1e-12));
        assertThat(List.of(behind.isInFront(), behind.isInPicture(), behind.isInRange()))
                .containsExactly(false, true, false);

        assertThat(ProjectedPoint.of(WORKED, new Vec3(0, 0, -20)).texture().z()).isCloseTo(1.026, within(1e-3));
        assertThat(ProjectedPoint.of(WORKED, Vec3.X).canDivide()).isFalse();
    }

    @Property(seed = "4", tries = 500)
    void clipCoordinatesAgreeWithJoml(@ForAll long seed) {
        Random random = new Random(seed);
        Vec3 eye = Samples.vector(random, 5);
        Vec3 target = Samples.vector(random, 2);
        Vec3 point = Samples.vector(random, 5);
        double size = random.nextDouble(10, 120);
        double aspect = random.nextDouble(0.5, 2);
        boolean perspective = random.nextBoolean();
        Matrix4d lens = perspective
                ? new Matrix4d().perspective(Math.toRadians(size), aspect, 0.3, 9)
                : new Matrix4d().orthoSymmetric(size * aspect, size, 0.3, 9);
        Vector4d expected = lens.lookAt(joml(eye), joml(target), joml(Vec3.Y)).transform(new Vector4d(joml(point), 1));
        Frustum frustum = new Frustum(
                Viewpoint.lookingAt(eye, target),
                perspective ? new Lens.Perspective(size, aspect, 0.3, 9) : new Lens.Orthographic(size, aspect, 0.3, 9));

        ProjectedPoint projection = ProjectedPoint.of(frustum, point);

        assertNear(projection.clip().xyz(), new Vec3(expected.x, expected.y, expected.z), 1e-9);
        assertThat(projection.clip().w()).isCloseTo(expected.w, within(1e-9));
        assertNear(
                ProjectedPoint.textureFromWorld(frustum).move(point),
                projection.texture(),
                1e-9 * (1 + projection.texture().length()));
        assertNear(
                frustum.clipFromWorld()
                        .inverse()
                        .times(new Vec4(expected.x, expected.y, expected.z, expected.w))
                        .divided(),
                point,
                1e-8);
        assertThat(frustum.volume().contains(point)).isEqualTo(projection.isInside());
    }

    @Test
    void blendingUvAcrossAPieceIsWithinAThousandthOfThePicture() {
        Projector projector =
                Projector.DEFAULT.withPosition(new Vec3(0, 1, 4.5)).withTarget(Vec3.ZERO);
        Mesh mesh = ProjectedMesh.on(Drawable.allIn(Samples.scene("objects: []")), projector);
        assertThat(mesh.triangleCount()).isBetween(10, 20_000);
        for (int i = 0; i < mesh.triangleCount(); i++) {
            Vec3 centre = Vec3.ZERO;
            Vec3 blended = Vec3.ZERO;
            for (int k = 0; k < 3; k++) {
                int vertex = mesh.triangles()[3 * i + k];
                centre = centre.plus(mesh.vertex(vertex).over(3));
                blended = blended.plus(new Vec3(mesh.uvs()[2 * vertex], mesh.uvs()[2 * vertex + 1], 0).over(3));
            }
            assertNear(
                    blended,
                    ProjectedPoint.of(projector.frustum(), centre).texture().with(2, 0),
                    0.001);
        }
    }

    @Test
    void aBoxPaintsItsOwnCrossSectionAndTheAngleLimitSkipsTheBack() {
        String box =
                "{technique: projector, objects: [{model: cube}], projector: {kind: orthographic, position: [0, 4, 0], target: [0, 0, 0], height: 0.5, maxAngle: %d}}";
        assertThat(paintedArea(Samples.scene(box.formatted(180))))
                .as("top, underside and floor")
                .isCloseTo(0.75, within(1e-6));
        assertThat(paintedArea(Samples.scene(box.formatted(80))))
                .as("top and floor")
                .isCloseTo(0.5, within(1e-6));
    }

    private static double paintedArea(Scene scene) {
        return new ProjectiveTexturing()
                .overlays(scene, false).stream()
                        .mapToDouble(overlay -> overlay.mesh().area())
                        .sum();
    }
}
