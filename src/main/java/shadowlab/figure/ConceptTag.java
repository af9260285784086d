package shadowlab.figure;

import shadowlab.scene.parameter.Concept;

/** What a mark, a term of a formula, a word or a control stands for. */
public record ConceptTag(String name, Concept concept) {
    public static final ConceptTag NONE = new ConceptTag("", Concept.PLAIN);

    /** Whether this lights up while the other is pointed at. */
    public boolean isLitBy(ConceptTag pointed) {
        return !pointed.equals(NONE)
                && (name.equals(pointed.name) || (concept == pointed.concept && concept != Concept.PLAIN));
    }
}
