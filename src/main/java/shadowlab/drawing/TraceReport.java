package shadowlab.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shadowlab.glsl.Tracer;
import shadowlab.glsl.spirv.Type;
import shadowlab.presentation.ViewState;
import shadowlab.raster.Blend;
import shadowlab.raster.CompareFunc;
import shadowlab.raster.DrawState;
import shadowlab.raster.FragmentRecord;
import shadowlab.raster.Rgba;
import shadowlab.raster.Stencil;
import shadowlab.raster.TraceNote;
import shadowlab.registry.TracedPixel;
import shadowlab.render.Frame;
import shadowlab.render.RenderRequest;
import shadowlab.scene.parameter.Concept;
import shadowlab.scene.parameter.Unit;
import shadowlab.text.Keyword;
import shadowlab.text.Numbers;
import shadowlab.text.Text;

/** A fragment's record in words: a line for each stage, in the order in which they happened. */
public record TraceReport(String outcome, List<Row> rows) {
    /** A row with a colour shows a swatch of it. */
    public record Row(
            String name,
            Concept concept,
            String value,
            @Nullable Rgba colour) {
        static Row of(String name, String value) {
            return new Row(Text.of("trace." + name), CONCEPTS.getOrDefault(name, Concept.PLAIN), value, null);
        }

        static Row of(String name, Rgba colour, String remark) {
            String alpha = colour.alpha() >= 0.995 ? "" : "  " + Text.of("trace.alpha", Numbers.fixed(colour.alpha()));
            List<Double> rgb = Stream.of(colour.red(), colour.green(), colour.blue())
                    .map(Rgba::saturate)
                    .toList();
            return new Row(Text.of("trace." + name), Concept.PLAIN, numbers(rgb, 2) + alpha + remark, colour);
        }
    }

    private static final Map<String, Concept> CONCEPTS = Map.of(
            "mapUv",
            Concept.TEXTURE,
            "depth",
            Concept.DEPTH,
            "sceneDepth",
            Concept.DEPTH,
            "projectorDepth",
            Concept.DEPTH,
            "stored",
            Concept.DEPTH,
            "view",
            Concept.PROBE,
            "world",
            Concept.HIT,
            "caster",
            Concept.PROBE,
            "uv",
            Concept.TEXTURE,
            "projector",
            Concept.LIGHT);

    private static final Map<Blend, String> BLENDS =
            Map.of(Blend.OVER, "blend.over", Blend.ADD, "blend.add", Blend.MULTIPLY, "blend.multiply");

    /** Enough to tell apart two depths that the buffer can. */
    private static final int DEPTH_DECIMALS = 8;

    public static TraceReport of(FragmentRecord fragment) {
        List<Row> rows = new ArrayList<>();
        // The stencil test comes before the shader.
        boolean shaded = fragment.fate() != FragmentRecord.Fate.FAILED_STENCIL;
        for (TraceNote note : shaded ? fragment.notes() : List.<TraceNote>of()) {
            add(note, rows);
        }
        DrawState drawState = fragment.state();
        if (drawState.stencil(fragment.front()).func() != CompareFunc.ALWAYS) {
            rows.add(Row.of("stencil", stencilTest(fragment)));
        }
        if (shaded) {
            rows.add(Row.of("depth", depthTest(fragment)));
        }
        if (shaded && !fragment.output().isDiscarded()) {
            rows.add(Row.of("output", fragment.output(), ""));
        }
        if (fragment.isKept() && !drawState.blend().isOff()) {
            rows.add(Row.of(BLENDS.getOrDefault(drawState.blend(), "blend"), colourAfter(fragment), ""));
        }
        return new TraceReport(outcome(fragment), rows);
    }

    /** The last one that coloured the pixel, unless a later one was dropped by its own shader. */
    public static int mostTelling(List<FragmentRecord> all) {
        return IntStream.range(0, all.size())
                .filter(i -> all.get(i).isKept() || all.get(i).fate() == FragmentRecord.Fate.DISCARDED)
                .max()
                .orElse(all.size() - 1);
    }

    /** The pixels that are traced are the 3D view's. */
    public static RenderRequest request(ViewState state) {
        return RenderRequest.seenIn(state.scene(), PaneCameras.ofView(state.scene(), state.viewSize()));
    }

    public static Frame frame(RenderRequest request) {
        return request.viewport().inside(0).contains(TracedPixel.point(request.scene()))
                ? request.traceProbe()
                : request.render();
    }

    private static Rgba colourAfter(FragmentRecord fragment) {
        double alpha = (fragment.colourAfter() >>> 24) / 255.0;
        return alpha == 0
                ? Rgba.CLEAR
                : Rgba.opaque(fragment.colourAfter()).times(1 / alpha).withAlpha(alpha);
    }

    /** Tests that follow each other share a row. */
    private static void add(TraceNote note, List<Row> rows) {
        if (note instanceof TraceNote.Numbers numbers) {
            rows.add(Row.of(note.name(), written(numbers)));
        } else if (note instanceof TraceNote.Assigned assigned) {
            rows.add(rowFor(assigned.assignment()));
        } else if (note instanceof TraceNote.Colour colour) {
            rows.add(Row.of(note.name(), colour.value(), ""));
        } else if (note instanceof TraceNote.Test test) {
            boolean follows =
                    !rows.isEmpty() && rows.get(rows.size() - 1).name().equals(Text.of("trace.tests"));
            String earlier = follows ? rows.remove(rows.size() - 1).value() + "   " : "";
            rows.add(Row.of(
                    "tests",
                    earlier
                            + ticked(Text.of("trace.test." + test.name()), test.passed())
                                    .replace(' ', '\u00a0')));
        }
    }

    private static Row rowFor(Tracer.Assignment it) {
        String joined =
                it.value().stream().map(value -> written(value, it.scalar())).collect(Collectors.joining(", "));
        return new Row(
                it.line() + ": " + it.name(),
                Concept.PLAIN,
                it.value().size() == 1 ? joined : "(" + joined + ")",
                null);
    }

    private static String written(double value, Type.Scalar type) {
        if (type == Type.Scalar.BOOL) {
            return String.valueOf(value != 0);
        }
        return Double.isFinite(value) ? Numbers.fixed(value, type == Type.Scalar.FLOAT ? 3 : 0) : String.valueOf(value);
    }

    private static String written(TraceNote.Numbers note) {
        return switch (note.name()) {
            case "projector", "rays", "clear", "taps", "passing" -> numbers(note.values(), 0);
            case "angle" -> Unit.DEGREES.format(note.values().get(0));
            case "mapDepth", "bias", "stored" -> numbers(note.values(), 4);
            case "sceneDepth", "mapUv", "projectorDepth", "screen", "ndc" -> numbers(note.values(), 3);
            default -> numbers(note.values(), 2);
        };
    }

    private static String numbers(List<Double> values, int decimals) {
        if (!values.stream().allMatch(Double::isFinite)) {
            return Text.of("word.undefined");
        }
        String joined =
                values.stream().map(value -> Numbers.fixed(value, decimals)).collect(Collectors.joining(", "));
        return values.size() == 1 ? joined : "(" + joined + ")";
    }

    private static String stencilTest(FragmentRecord fragment) {
        Stencil stencil = fragment.state().stencil(fragment.front());
        int reference = stencil.reference();
        // OpenGL has the reference on the left, and this has the stored value there.
        String wanted =
                switch (stencil.func()) {
                    case NEVER -> "< 0";
                    case LESS -> "≥ " + (reference + 1);
                    case EQUAL -> "= " + reference;
                    case LEQUAL -> "≥ " + reference;
                    case GREATER -> "≤ " + (reference - 1);
                    case NOTEQUAL -> "≠ " + reference;
                    case GEQUAL -> "≤ " + reference;
                    case ALWAYS -> "≥ 0";
                };
        return ticked(
                Text.of("trace.stencil.test", fragment.storedStencil(), wanted),
                fragment.fate() != FragmentRecord.Fate.FAILED_STENCIL);
    }

    /** With no more decimals than it takes to tell the two depths apart. */
    private static String depthTest(FragmentRecord fragment) {
        int decimals = IntStream.rangeClosed(3, DEPTH_DECIMALS)
                .filter(count ->
                        !Numbers.fixed(fragment.depth(), count).equals(Numbers.fixed(fragment.storedDepth(), count)))
                .findFirst()
                .orElse(3);
        CompareFunc test = fragment.state().depthFunc();
        String text = Text.of(
                "trace.depth." + Keyword.of(test),
                Numbers.fixed(fragment.depth(), decimals),
                Numbers.fixed(fragment.storedDepth(), decimals));
        return test == CompareFunc.ALWAYS ? text : ticked(text, fragment.fate() != FragmentRecord.Fate.FAILED_DEPTH);
    }

    private static String outcome(FragmentRecord fragment) {
        String fate = Text.of("word." + Keyword.of(fragment.fate()));
        // A fragment may fail a test and still be kept, as one in shadow is.
        return fragment.notes().stream()
                .filter(note -> fragment.fate() == FragmentRecord.Fate.DISCARDED)
                .filter(note -> note instanceof TraceNote.Test test && !test.passed())
                .reduce((earlier, later) -> later)
                .map(note -> fate + ": " + Text.of("trace.failed." + note.name()))
                .orElse(fate);
    }

    private static String ticked(String test, boolean passed) {
        return test + (passed ? " ✓" : " ✗");
    }
}
