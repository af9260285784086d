package shadowlab.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VertexWelderTest {
    /** A flat square whose two triangles share no vertex, as in an STL file. */
    private static final Mesh SQUARE =
            new Mesh(new float[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0}, new int[] {0, 1, 2, 3, 4, 5});

    @Test
    void verticesAtOnePlaceBecomeOneUnlessATextureTellsThemApart() {
        assertThat(VertexWelder.shaded(SQUARE).vertexCount()).isEqualTo(4);
        assertThat(VertexWelder.shaded(SQUARE.withUvs(new float[] {0, 0, 1, 0, 1, 1, 5, 5, 6, 6, 5, 6}))
                        .vertexCount())
                .isEqualTo(6);
    }

    @Test
    void aFilesOwnNormalsMayNotFollowItsFaces() {
        Mesh shaded = VertexWelder.shaded(SQUARE);

        assertThat(VertexWelder.followsFaces(shaded)).isTrue();
        assertThat(VertexWelder.followsFaces(shaded.withNormals(new float[] {1, 0, 1, 1, 0, 1, 1, 0, 1, 1, 0, 1})))
                .isFalse();
    }
}
