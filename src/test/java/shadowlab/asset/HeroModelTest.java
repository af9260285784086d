package shadowlab.asset;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import shadowlab.geometry.Vec3;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;

class HeroModelTest {
    private static final Model ON_ROUTE = BuiltInModels.ALL.get("hero").withClip(2);

    @Test
    void sheNeverSinksIntoTheGround() {
        for (double seconds = 0; seconds < ON_ROUTE.seconds(); seconds += 0.05) {
            assertThat(ON_ROUTE.at(seconds).merged().bounds().min().y())
                    .as("at %s s", seconds)
                    .isGreaterThan(-0.05);
        }
    }

    @Test
    void sheNeverStandsOnWater() {
        BufferedImage ground = MaskPictures.GROUNDS.get("island").pixels();
        double texelsAUnit = ground.getWidth() / IslandGround.SIDE;
        List<Vec3> footsteps = IntStream.range(0, 160)
                .mapToObj(i -> HeroRoute.at(HeroRoute.SECONDS * i / 160).position())
                .filter(place -> place.y() == 0)
                .toList();

        assertThat(footsteps)
                .contains(IslandGround.RED_STONE, IslandGround.YELLOW_STONE)
                .allSatisfy(place -> {
                    int rgb =
                            ground.getRGB((int) ((place.x() + 6) * texelsAUnit), (int) ((place.z() + 6) * texelsAUnit));
                    // Only the water has more blue than red.
                    assertThat(rgb & 0xff).isLessThanOrEqualTo((rgb >> 16) & 0xff);
                });
    }

    @Test
    void theProbeOnHerHatGoesWithHer() {
        Scene scene = Techniques.standardScene()
                .withObjects(
                        List.of(SceneObject.of(BuiltInModels.ALL.get("hero").withClip(1))));

        Scene lifted = scene.withObject(0, scene.objects().get(0).withPosition(new Vec3(1, 0.5, 0)));

        assertThat(lifted.probe().distanceTo(new Vec3(1, 2.5, 0))).isLessThan(1e-6);
    }
}
