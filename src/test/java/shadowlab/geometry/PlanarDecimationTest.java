package shadowlab.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import shadowlab.Samples;

class PlanarDecimationTest {
    private static final int CELLS = 20;

    @Test
    void aGridKeepsItsAreaAndLittleButItsOutline() {
        Square square = Square.facing(new Vec3(1, 2, 3), Vec3.X, 1);

        Mesh thin = PlanarDecimation.of(sheet(square, new Random(1), 0, 0), square.normal());

        assertThat(thin.area()).isCloseTo(CELLS * CELLS, within(1e-3));
        assertThat(thin.triangleCount()).isLessThan(2 * CELLS * CELLS / 5);
    }

    @Property(seed = "12", tries = 15)
    void aFoldedSheetWithHolesCoversWhatJtsSaysItDid(@ForAll long seed) {
        Random random = new Random(seed);
        Square square = Square.facing(Samples.vector(random, 1), Samples.vector(random, 3), 1);
        Mesh sheet = sheet(square, random, 6 * random.nextDouble(), 0.03);

        Mesh thin = PlanarDecimation.of(sheet, square.normal());

        assertThat(thin.triangleCount()).isLessThan(sheet.triangleCount());
        assertThat(covered(thin, square).symDifference(covered(sheet, square)).getArea())
                .isCloseTo(0, within(1e-9));
    }

    /** A wave higher than 2 folds it over itself, as a model's shadow is folded. */
    private static Mesh sheet(Square square, Random random, double wave, double holes) {
        MeshBuilder mesh = new MeshBuilder();
        for (int row = 0; row <= CELLS; row++) {
            for (int column = 0; column <= CELLS; column++) {
                mesh.vertex(square.at(
                        column + wave * Math.sin(0.5 * column + 0.2 * row), row + wave * Math.sin(0.3 * column)));
            }
        }
        IntStream.range(0, CELLS * (CELLS + 1))
                .filter(i -> i % (CELLS + 1) < CELLS && random.nextDouble() >= holes)
                .forEach(i -> {
                    mesh.triangle(i, i + 1, i + CELLS + 2);
                    mesh.triangle(i, i + CELLS + 1, i + CELLS + 2);
                });
        return mesh.build();
    }

    private static Geometry covered(Mesh mesh, Square square) {
        return OverlayNGRobust.union(IntStream.range(0, mesh.triangleCount())
                .<Geometry>mapToObj(triangle -> new GeometryFactory()
                        .createPolygon(IntStream.of(0, 1, 2, 0)
                                .mapToObj(corner -> mesh.corner(triangle, corner))
                                .map(p -> new Coordinate(p.dot(square.xAxis()), p.dot(square.zAxis())))
                                .toArray(Coordinate[]::new)))
                .filter(Geometry::isValid)
                .toList());
    }
}
