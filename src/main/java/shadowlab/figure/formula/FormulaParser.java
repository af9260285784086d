package shadowlab.figure.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.figure.ConceptTag;
import shadowlab.scene.parameter.Concept;
import shadowlab.text.Spelling;
import shadowlab.text.Text;

/** Finds the terms, the values and the symbols that have a colour, and lets through only harmless commands. */
final class FormulaParser {
    private static final int LONGEST = 2000;
    private static final int DEEPEST = 30;

    /** Their argument is words, whose letters are not symbols. */
    private static final Set<String> WORDY = Set.of(
            "text",
            "textbf",
            "textit",
            "mathrm",
            "mathsf",
            "mathtt",
            "operatorname",
            "texttt",
            "textrm",
            "textsf",
            "mbox",
            "mathbb",
            "mathcal",
            "mathfrak");

    private static final Set<String> ENVIRONMENTS = Set.of(
            "matrix",
            "pmatrix",
            "bmatrix",
            "Bmatrix",
            "vmatrix",
            "Vmatrix",
            "smallmatrix",
            "cases",
            "aligned",
            "gathered",
            "array");

    /** JLaTeXMath can also read files and define macros that never end, so what is not listed is refused. */
    private static final Set<String> COMMANDS = Set.of("""
            frac dfrac tfrac sqrt left right big Big bigl bigr Bigl Bigr quad qquad phantom
            cdot times div pm mp circ ast le ge leq geq ne neq approx equiv sim propto in notin perp parallel
            to rightarrow leftarrow Rightarrow Leftrightarrow longrightarrow xrightarrow implies iff mapsto infty dots ldots cdots
            hat vec bar tilde overline underline overbrace underbrace mathbf mathit boldsymbol bm top prime angle
            lvert rvert vert Vert langle rangle lfloor rfloor sin cos tan cot arctan min max sum ell
            alpha beta gamma delta epsilon varepsilon theta lambda mu pi rho sigma tau phi varphi omega Delta Sigma Omega partial nabla lceil rceil
            zeta eta vartheta iota kappa nu xi upsilon chi psi Gamma Theta Lambda Xi Pi Phi Psi
            int iint iiint oint prod lim log ln exp det arg arcsin arccos sec csc sinh cosh tanh sup inf dim deg bmod pmod binom
            dot ddot widehat widetilde overrightarrow overset underset stackrel boxed displaystyle textstyle hline
            vdots ddots lVert rVert mid lbrace rbrace bigg Bigg biggl biggr Biggl Biggr limits
            ll gg simeq cong subset subseteq supset supseteq cup cap setminus emptyset forall exists neg not land lor wedge vee
            otimes oplus odot bullet star bot triangle square colon gets leftrightarrow Leftarrow Longrightarrow uparrow downarrow
            """.strip().split("\\s+"));

    private static final Pattern TOKEN =
            Pattern.compile("\\\\[a-zA-Z@]+|\\\\.|[LP]_(?:0|\\{0[xyz]?})|[LPNVAB]_[xyz]|.", Pattern.DOTALL);
    private static final Pattern NAME = Pattern.compile("\\s*\\{([^{}]*)}");

    /** Other forms can repeat a column a billion times. */
    private static final Pattern COLUMNS = Pattern.compile("\\s*\\{[lcr| ]{1,40}}");

    private final String source;
    private final Formula.Names names;
    private final List<String> pieces = new ArrayList<>();
    private final List<String> values = new ArrayList<>();
    private final List<TypesetFormula.Term> terms = new ArrayList<>();
    private final StringBuilder piece = new StringBuilder();
    private int position;

    FormulaParser(String source, Formula.Names names) {
        this.source = source;
        this.names = names;
    }

    Formula parse() {
        if (source.length() > LONGEST) {
            throw new BadFormula(Text.of("tex.tooLong", LONGEST));
        }
        readUntilClosed(new Context(-1, false, 0));
        pieces.add(piece.toString());
        return new Formula(List.copyOf(pieces), List.copyOf(values), List.copyOf(terms));
    }

    /** The term that is open, whether letters are words, and how many braces are open. */
    private record Context(int term, boolean inWords, int depth) {}

    private void readUntilClosed(Context context) {
        while (position < source.length()) {
            String token = take(TOKEN).orElseThrow().group();
            if (token.equals("}")) {
                if (context.depth() == 0) {
                    throw new BadFormula(Text.of("tex.strayBrace"));
                }
                return;
            }
            read(token, context);
        }
        if (context.depth() > 0) {
            throw new BadFormula(Text.of("tex.unclosedBrace"));
        }
    }

    private void read(String token, Context context) {
        Concept concept = context.inWords() ? Concept.PLAIN : conceptOf(token);
        if (token.equals("{")) {
            piece.append('{');
            readGroup(context.term(), context.inWords(), context);
        } else if (token.matches("\\\\[a-zA-Z@]+")) {
            readCommand(token.substring(1), context);
        } else if (concept != Concept.PLAIN) {
            piece.append('{');
            openTerm(new ConceptTag(token.replaceAll("[_{}]", ""), concept), context);
            piece.append(token).append("}}");
        } else {
            piece.append(token);
        }
    }

    /** Reads up to the brace that closes one which was just written out, and writes that too. */
    private void readGroup(int term, boolean inWords, Context outer) {
        if (outer.depth() >= DEEPEST) {
            throw new BadFormula(Text.of("tex.tooDeep", DEEPEST));
        }
        readUntilClosed(new Context(term, inWords, outer.depth() + 1));
        piece.append('}');
    }

    private void readCommand(String command, Context context) {
        if (command.equals("value")) {
            String name = name(command);
            openTerm(names.value(name), context);
            pieces.add(piece.toString());
            values.add(name);
            piece.setLength(0);
            piece.append('}');
        } else if (command.equals("term")) {
            int term = openTerm(names.term(name(command)), context);
            openBrace(command);
            readGroup(term, context.inWords(), context);
        } else if (WORDY.contains(command)) {
            openBrace(command);
            piece.append('\\').append(command).append('{');
            readGroup(context.term(), true, context);
        } else if (command.equals("begin") || command.equals("end")) {
            String environment = known("environment", name(command), ENVIRONMENTS);
            piece.append('\\').append(command).append('{').append(environment).append('}');
            if (command.equals("begin") && environment.equals("array")) {
                piece.append(take(COLUMNS)
                        .orElseThrow(() -> new BadFormula(Text.of("tex.noColumns")))
                        .group());
            }
        } else {
            Set<String> all = Stream.of(COMMANDS, WORDY, Set.of("value", "term"))
                    .flatMap(Set::stream)
                    .collect(Collectors.toSet());
            // JLaTeXMath has these under other names.
            piece.append('\\')
                    .append(known("TeX command", command, all)
                            .replaceFirst("^[lr](?=[vV]ert$)", "")
                            .replaceFirst("^bm$", "boldsymbol"));
        }
    }

    private int openTerm(ConceptTag tag, Context context) {
        piece.append(Typesetter.openTerm(terms.size()));
        terms.add(new TypesetFormula.Term(tag, context.term()));
        return terms.size() - 1;
    }

    private static String known(String kind, String name, Set<String> allowed) {
        if (!allowed.contains(name)) {
            throw new BadFormula(Spelling.unknown(kind, name, allowed, "docs/lessons.md"));
        }
        return name;
    }

    private String name(String command) {
        return take(NAME)
                .orElseThrow(() -> new BadFormula(Text.of("tex.noName", command)))
                .group(1)
                .strip();
    }

    private void openBrace(String command) {
        if (take(Pattern.compile("\\s*\\{")).isEmpty()) {
            throw new BadFormula(Text.of("tex.noContent", command));
        }
    }

    private Optional<Matcher> take(Pattern pattern) {
        Matcher matcher = pattern.matcher(source).region(position, source.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        position = matcher.end();
        return Optional.of(matcher);
    }

    /** The course's symbols take their concept's colour wherever they are written. */
    private static Concept conceptOf(String symbol) {
        return switch (symbol.replaceAll("(?<=.)[_{}xyz]", "")) {
            case "L0", "A" -> Concept.PROBE;
            case "L", "V", "B" -> Concept.LIGHT;
            case "N" -> Concept.NORMAL;
            case "P0", "h" -> Concept.PLANE;
            case "P", "d" -> Concept.HIT;
            case "u", "v" -> Concept.TEXTURE;
            case "w" -> Concept.DEPTH;
            default -> Concept.PLAIN;
        };
    }
}
