package shadowlab.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import shadowlab.Samples;
import shadowlab.asset.Model;

class LineDrawingTest {
    /** Its sides are 1 long, and it faces +z. */
    private static final Mesh SQUARE =
            new Mesh(new float[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0}, new int[] {0, 1, 2, 0, 2, 3});

    private static double lengthOf(Mesh mesh, Vec3 eye) {
        return LineDrawing.of(mesh, eye).lines().stream()
                .mapToDouble(ends -> ends.get(0).distanceTo(ends.get(1)))
                .sum();
    }

    @Test
    void aCubeShowsNineOfItsEdgesAndNoDiagonal() {
        Model cube = Samples.scene("objects: [{model: cube}]").objects().get(0).model();

        assertThat(lengthOf(cube.merged().shape(), new Vec3(5, 6, 7)))
                .isCloseTo(9 * cube.bounds().size().x(), within(1e-3));
    }

    /** From far away, the nearer square covers a quarter of the other, with half of each of two sides. */
    @Test
    void aFaceHidesThePartOfAnEdgeThatIsBehindIt() {
        Mesh both = MeshJoiner.joined(List.of(SQUARE, SQUARE.projected(Mat4.translation(new Vec3(0.5, 0.5, 1)))));

        assertThat(lengthOf(both, new Vec3(0, 0, 1e5))).isCloseTo(7, within(1e-3));
        assertThat(lengthOf(both, new Vec3(0, 0, -1e5))).isZero();
    }
}
