package shadowlab.figure.formula;

import java.util.List;
import java.util.function.UnaryOperator;
import shadowlab.figure.ConceptTag;

/**
 * A formula from a lesson, with gaps for live values.
 *
 * @param pieces the TeX before, between and after the gaps
 * @param values the name of the readout for each gap
 */
public record Formula(List<String> pieces, List<String> values, List<TypesetFormula.Term> terms) {
    public static final Formula EMPTY = new Formula(List.of(""), List.of(), List.of());

    /** What the names in a formula stand for. Either method may throw, for a name that it does not know. */
    public interface Names {
        ConceptTag term(String name);

        ConceptTag value(String name);
    }

    public static Formula parse(String tex, Names names) {
        return new FormulaParser(tex, names).parse();
    }

    /** Typeset to stand by itself, or to fit in a line of text, given the TeX for each value. */
    public TypesetFormula typeset(UnaryOperator<String> valueTex, boolean display) {
        return Typesetter.typeset(tex(valueTex), terms, display);
    }

    public String tex(UnaryOperator<String> valueTex) {
        StringBuilder tex = new StringBuilder(pieces.get(0));
        for (int i = 0; i < values.size(); i++) {
            tex.append(valueTex.apply(values.get(i))).append(pieces.get(i + 1));
        }
        return tex.toString();
    }
}
