package shadowlab.presentation;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.figure.FigureStyle;
import shadowlab.figure.Theme;

/** How the user wants to see things, whatever the scene. */
public record DisplayOptions(Theme theme, Set<Option> options) {
    public static final DisplayOptions USUAL = new DisplayOptions(Theme.LIGHT, Set.of());

    public enum Option {
        /** The software renderer draws even what JavaFX's 3D could. */
        SOFTWARE,
        /** The scene jumps where it would glide. */
        NO_ANIMATION,
        /** The code pane is shown in every step. */
        CODE,
        /** But not in this one, since it would give the answer away. */
        CODE_WITHHELD,
        /** It has the technique's shader, even in a step that has a few lines of its own. */
        WHOLE_SHADER,
        /** The shader is Unity's, and not GLSL. */
        HLSL,
        /** The lesson asks for only the buttons that a newcomer needs. */
        FEW_BUTTONS,
        /** But the user has asked for all of them. */
        ALL_BUTTONS,
        PRESENTING,
        /** The last number of each line of the formula, and the chart's curve, are left for the room to work out. */
        RESULTS_HIDDEN
    }

    public boolean has(Option option) {
        return options.contains(option);
    }

    public DisplayOptions with(Option option, boolean on) {
        return new DisplayOptions(
                theme,
                Stream.of(Option.values())
                        .filter(each -> each == option ? on : has(each))
                        .collect(Collectors.toUnmodifiableSet()));
    }

    public boolean hasFewButtons() {
        return has(Option.FEW_BUTTONS) && !has(Option.ALL_BUTTONS);
    }

    public DisplayOptions withTheme(Theme to) {
        return new DisplayOptions(to, options);
    }

    public FigureStyle style() {
        double usualSize = theme == Theme.CONTRAST ? 1.2 : 1;
        return new FigureStyle(theme, has(Option.PRESENTING) ? 1.35 : usualSize, has(Option.RESULTS_HIDDEN));
    }
}
