package shadowlab.export;

import java.util.Optional;
import shadowlab.presentation.SliderSweep;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.text.Numbers;
import shadowlab.text.Text;

/** What a GIF shows: a number going from one value to another and back, in so many seconds. */
public record Sweep(NumberParameter slider, double from, double to, double seconds) {
    public static final double USUAL_SECONDS = 5;

    private static final double LEAST_SECONDS = 1;
    private static final double MOST_SECONDS = 30;

    /** A GIF counts its time in hundredths of a second. */
    static final double SECONDS_A_FRAME = 0.08;

    public static Sweep over(NumberParameter slider) {
        return new Sweep(slider, slider.range().min(), slider.range().max(), USUAL_SECONDS);
    }

    /** Why it cannot be made, if it cannot. */
    public Optional<String> complaint() {
        if (!(seconds >= LEAST_SECONDS && seconds <= MOST_SECONDS)) {
            return Optional.of(Text.of("export.badSeconds", Numbers.brief(LEAST_SECONDS), Numbers.brief(MOST_SECONDS)));
        }
        if (!Double.isFinite(from) || !Double.isFinite(to) || from == to) {
            return Optional.of(Text.of("export.badRange"));
        }
        return slider.constraint()
                .complaint(from)
                .or(() -> slider.constraint().complaint(to))
                .map(demand -> Text.of("phrase.sentence", Text.of("phrase.demand", slider.label(), demand)));
    }

    int frames() {
        return (int) Math.round(seconds / SECONDS_A_FRAME);
    }

    /** It slows at both ends.   */
    Scene at(int frame, Scene scene) {
        double value = from + (to - from) * (1 - Math.cos(2 * Math.PI * frame / frames())) / 2;
        return new SliderSweep(slider).passing(slider.isWhole() ? Math.rint(value) : value, scene);
    }
}
