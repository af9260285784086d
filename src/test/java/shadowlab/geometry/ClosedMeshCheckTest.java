package shadowlab.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ClosedMeshCheckTest {
    private static final float[] TWO_TETRAHEDRA = {
        0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 5, 0, 0, 5.5f, 0, 0, 5, 0.5f, 0, 5, 0, 0.5f
    };

    private static boolean isSolid(int... corners) {
        return ClosedMeshCheck.isSolid(new Mesh(TWO_TETRAHEDRA, corners));
    }

    @Test
    void closedPiecesThatFaceOutwardsAreSolid() {
        assertThat(isSolid(0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3)).isTrue();
        assertThat(isSolid(0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3, 4, 6, 5, 4, 5, 7, 4, 7, 6, 5, 6, 7))
                .isTrue();
    }

    @Test
    void aMissingOrTurnedFaceShowsTheInside() {
        assertThat(isSolid(0, 1, 3, 0, 3, 2, 1, 2, 3)).isFalse();
        assertThat(isSolid(0, 1, 2, 0, 1, 3, 0, 3, 2, 1, 2, 3)).isFalse();
    }

    @Test
    void aSmallPieceThatIsInsideOutIsNotMadeUpForByALargeOne() {
        assertThat(isSolid(0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3, 4, 5, 6, 4, 7, 5, 4, 6, 7, 5, 7, 6))
                .isFalse();
    }
}
