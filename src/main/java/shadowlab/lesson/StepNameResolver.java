package shadowlab.lesson;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import shadowlab.analysis.Readouts;
import shadowlab.collections.Lists;
import shadowlab.figure.ConceptTag;
import shadowlab.figure.formula.BadFormula;
import shadowlab.figure.formula.Formula;
import shadowlab.figure.formula.FormulaLine;
import shadowlab.io.SourceLine;
import shadowlab.io.scene.SettingsReader;
import shadowlab.registry.Layers;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.technique.Readout;
import shadowlab.text.Spelling;

/** Resolves the names written in one step, and notes those that add to what the step shows and allows. */
final class StepNameResolver {
    /** What authors call some marks, which no spelling would lead from. */
    private static final Map<String, String> MEANT =
            Map.of("sun", "light", "lamp", "light", "probe", "L0", "normal", "N", "floor", "plane");

    private final Scene scene;
    private final Set<String> shown = new HashSet<>();
    private final List<NumberParameter> scrubbed = new ArrayList<>();
    private final List<Step.LocatedFormula> formulas = new ArrayList<>();

    private final Translations words;

    StepNameResolver(Scene scene, Translations words) {
        this.scene = scene;
        this.words = words;
    }

    Translations words() {
        return words;
    }

    Scene scene() {
        return scene;
    }

    /** The layers that the text points at, which must therefore be visible. */
    Set<String> shown() {
        return shown;
    }

    List<NumberParameter> scrubbed() {
        return scrubbed;
    }

    List<Step.LocatedFormula> formulas() {
        return List.copyOf(formulas);
    }

    ConceptTag mark(String name, SourceLine place) {
        if (!Layers.names().contains(name)) {
            throw place.error(
                    MEANT.containsKey(name)
                            ? Spelling.mistaken("mark", name, MEANT.getOrDefault(name, name))
                            : Spelling.unknown("mark", name, Layers.names()));
        }
        shown.add(name);
        return term(name, place);
    }

    ConceptTag term(String name, SourceLine place) {
        return Readouts.tag(name)
                .orElseThrow(() ->
                        place.error(Spelling.unknown("term", name, Lists.concat(Readouts.names(), Layers.names()))));
    }

    Readout readout(String name, SourceLine place) {
        return Readouts.find(name).orElseThrow(() -> place.error(Spelling.unknown("readout", name, Readouts.names())));
    }

    NumberParameter scrub(String name, SourceLine place) {
        NumberParameter parameter = SettingsReader.numberParameter(name, scene, place);
        scrubbed.add(parameter);
        return parameter;
    }

    Formula formula(String tex, SourceLine place) {
        Formula formula = parsed(place, names -> Formula.parse(tex, names));
        formulas.add(new Step.LocatedFormula(formula, place));
        return formula;
    }

    FormulaLine formulaLine(String text, SourceLine place) {
        FormulaLine line = parsed(place, names -> FormulaLine.parse(text, names));
        formulas.add(new Step.LocatedFormula(line.left(), place));
        formulas.add(new Step.LocatedFormula(line.right(), place));
        return line;
    }

    private <T> T parsed(SourceLine place, Function<Formula.Names, T> parser) {
        try {
            return parser.apply(new Formula.Names() {
                @Override
                public ConceptTag term(String name) {
                    return StepNameResolver.this.term(name, place);
                }

                @Override
                public ConceptTag value(String name) {
                    return readout(name, place).tag();
                }
            });
        } catch (BadFormula bad) {
            throw place.error(String.valueOf(bad.getMessage()));
        }
    }
}
