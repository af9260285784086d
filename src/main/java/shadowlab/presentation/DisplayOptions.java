package shadowlab.presentation;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.figure.ConceptTag;
import shadowlab.figure.FigureStyle;
import shadowlab.figure.Theme;
import shadowlab.scene.parameter.Concept;

/**
 * How the user wants to see things, whatever the scene.
 *
 * @param withheld the readouts that would give away the answer to a numeric question
 */
public record DisplayOptions(Theme theme, Set<Option> options, Set<ConceptTag> withheld) {
    public static final DisplayOptions USUAL = new DisplayOptions(Theme.LIGHT, Set.of(), Set.of());

    /** What the formulas work out, as opposed to what they are given. */
    private static final Set<Concept> RESULTS = Set.of(Concept.HIT, Concept.TEXTURE, Concept.DEPTH, Concept.PLAIN);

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
                        .collect(Collectors.toUnmodifiableSet()),
                withheld);
    }

    public boolean hasFewButtons() {
        return has(Option.FEW_BUTTONS) && !has(Option.ALL_BUTTONS);
    }

    public DisplayOptions withTheme(Theme to) {
        return new DisplayOptions(to, options, withheld);
    }

    public DisplayOptions withholding(Set<ConceptTag> readouts) {
        return new DisplayOptions(theme, options, readouts);
    }

    /** Whether figures must do without the numbers that are worked out. */
    public boolean hidesResults() {
        return has(Option.RESULTS_HIDDEN) || !withheld.isEmpty();
    }

    public FigureStyle style() {
        double usualSize = theme == Theme.CONTRAST ? 1.2 : 1;
        Set<Concept> hidden = hidesResults()
                ? Stream.concat(RESULTS.stream(), withheld.stream().map(ConceptTag::concept))
                        .collect(Collectors.toSet())
                : Set.of();
        return new FigureStyle(theme, has(Option.PRESENTING) ? 1.35 : usualSize, hidden);
    }
}
