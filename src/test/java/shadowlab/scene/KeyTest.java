package shadowlab.scene;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import shadowlab.registry.Techniques;

class KeyTest {
    private static final Key<Double> SIZE = Key.of("size", 2.0);
    private static final Key<Boolean> TESTED = Key.fault("tested", true);
    private static final Scene STANDARD = Techniques.standardScene();

    @Test
    void aSceneThatIsSetBackEqualsOneThatWasNeverChanged() {
        Scene changed = STANDARD.with(SIZE, 3.0);
        assertThat(changed.get(SIZE)).isEqualTo(3.0);
        assertThat(STANDARD.get(SIZE)).isEqualTo(2.0);
        assertThat(changed).isNotEqualTo(STANDARD);
        assertThat(changed.with(SIZE, 2.0)).isEqualTo(STANDARD).hasSameHashCodeAs(STANDARD);
    }

    @Test
    void onlyFaultsArePutRight() {
        assertThat(STANDARD.with(SIZE, 3.0).with(TESTED, false).faultless()).isEqualTo(STANDARD.with(SIZE, 3.0));
    }
}
