package shadowlab.glsl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.snakeyaml.engine.v2.events.Event;
import shadowlab.glsl.scalar.Code;
import shadowlab.glsl.scalar.Values;
import shadowlab.glsl.spirv.Type;
import shadowlab.glsl.translate.Observer;
import shadowlab.glsl.translate.Translator;

/** Gathers the reports of one vertex or fragment. */
final class Tracer {

    /** The places in a shader's code that report. It writes each one's code as it is told of it. */
    static final class Sites implements Observer {

        private final List<Site> all = new ArrayList<>();

        @Override
        public void observe(Event event, Translator translator) {
            Code out = translator.code();
            Values values = event.values().get();
            if (event.kind() != Kind.UNDEFINED || values.first() != out.constant(0)) {
                values.stream()
                        .forEach(value -> out.invoke("report", out.constant(all.size()), value.reinterpreted(false)));
                all.add(new Site(event.kind(), event.line(), event.name(), event.type(), event.isPartial()));
            }
        }

        /** Before each try at translating. */
        void clear() {
            all.clear();
        }

        boolean isEmpty() {
            return all.isEmpty();
        }
    }

    private record Site(Observer.Kind kind, int line, String name, Type type, boolean isPartial) {}

    private final Sites sites;
    private final List<ShaderTrace.Step> steps = new ArrayList<>();
    private final Set<Integer> linesRun = new HashSet<>();
    private final List<Double> numbers = new ArrayList<>();

    Tracer(Sites sites) {
        this.sites = sites;
    }

    /** Each input that is not built in is told of at the line that declares it. */
    static void reportInputs(CompiledShader shader, Observer observer, Translator translator) {
        shader.inputs().stream()
                .filter(port -> !port.isBuiltIn() && port.type().size() <= Translator.LARGEST_REPORTED_WHOLE)
                .sorted(Comparator.comparingInt(shader::lineOf))
                .forEach(port -> observer.observe(
                        new Observer.Event(
                                Observer.Kind.INPUT,
                                shader.lineOf(port),
                                port.name(),
                                port.type(),
                                false,
                                () -> translator.get(port)),
                        translator));
    }

    ShaderTrace trace() {
        return new ShaderTrace(List.copyOf(steps), Set.copyOf(linesRun));
    }

    void report(int number, int bits) {
        Site site = sites.all.get(number);
        if (site.kind() == Observer.Kind.LINE) {
            linesRun.add(site.line());
        } else if (steps.size() < ShaderTrace.MOST_STEPS && (site.kind() != Observer.Kind.UNDEFINED || bits != 0)) {
            numbers.add(site.type().scalarAt(numbers.size()).valueOf(bits));
            if (numbers.size() == site.type().size()) {
                add(site);
            }
        }
    }

    /** glslang makes several stores of an assignment to a swizzle. Only the last is of interest. */
    private void add(Site site) {
        int last = steps.size() - 1;
        if (site.isPartial()
                && last >= 0
                && steps.get(last).kind() == site.kind()
                && steps.get(last).line() == site.line()
                && steps.get(last).name().equals(site.name())) {
            steps.remove(last);
        }
        steps.add(new ShaderTrace.Step(site.kind(), site.line(), site.name(), site.type(), List.copyOf(numbers)));
        numbers.clear();
    }
}
