package shadowlab.glsl;

import static org.lwjgl.util.spvc.Spv.SpvOpStore;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.collections.Memoiser;
import shadowlab.error.BadInput;
import shadowlab.glsl.glslang.Glslang;
import shadowlab.glsl.glslang.StageSource;
import shadowlab.glsl.spirv.Instruction;
import shadowlab.glsl.spirv.Port;
import shadowlab.glsl.spirv.SpirvModule;
import shadowlab.glsl.spirv.Variable;
import shadowlab.glsl.translate.Translator;
import shadowlab.text.Text;

/** One shader that glslang has accepted, and what it declares. */
public final class CompiledShader {
    /** An effect's variants share most of their shaders. */
    private static final Memoiser<StageSource, CompiledShader> KNOWN = new Memoiser<>(128, CompiledShader::compile);

    private final StageSource source;
    private final SpirvModule module;
    private final String expanded;
    private final Set<Integer> read;
    private final Map<String, Integer> declaredAt = new ConcurrentHashMap<>();

    private CompiledShader(StageSource source, Glslang.Output output) {
        this.source = source;
        module = new SpirvModule(output.words());
        expanded = output.expanded();
        read = module.idsRead();
    }

    public static CompiledShader of(StageSource source) {
        return KNOWN.get(source);
    }

    private static CompiledShader compile(StageSource source) {
        CompiledShader shader = new CompiledShader(source, Glslang.compile(source));
        if (shader.module.hasSpecialisation()) {
            throw source.error(shader.lineOf(wordPattern("constant_id")), Text.of("glsl.constantId"));
        }
        shader.checkSize();
        return shader;
    }

    public List<Port> uniforms() {
        return Port.allOf(module, Variable.Storage.UNIFORM);
    }

    /** Whether its code reads it anywhere, and does not only declare it. */
    public boolean reads(Port port) {
        return read.contains(port.variable().id());
    }

    /** Whether an output is never written, while a local variable has its name. */
    public boolean isHidden(Port output) {
        int id = output.variable().id();
        return !read.contains(id)
                && module.instructions().noneMatch(it -> it.opcode() == SpvOpStore && it.operand(0) == id)
                && module.variables().stream()
                        .anyMatch(it -> it.storage() == Variable.Storage.LOCAL
                                && it.name().equals(output.name()));
    }

    /** A uniform's numbers, if its declaration gives it any. */
    public Optional<List<Double>> initialValueOf(Port uniform) {
        if (uniform.variable().initial() == 0) {
            return Optional.empty();
        }
        int[] bits = module.bitsOf(uniform.variable().initial())
                .skip(uniform.offset())
                .limit(uniform.type().size())
                .toArray();
        return Optional.of(IntStream.range(0, bits.length)
                .mapToObj(i -> uniform.type().scalarAt(i).valueOf(bits[i]))
                .toList());
    }

    /** Those that can be watched. */
    public Set<String> variableNames() {
        return module.variableNames();
    }

    public int sizeOf(String variable) {
        return module.variables().stream()
                .filter(it -> it.name().equals(variable))
                .mapToInt(it -> it.type().size())
                .max()
                .orElse(0);
    }

    public Set<Integer> linesWithCode() {
        return module.instructions()
                .filter(Instruction::showsLineRan)
                .map(Instruction::line)
                .collect(Collectors.toSet());
    }

    /** At the line that declares it. */
    public BadInput error(Port port, String cause) {
        return source.error(lineOf(port), cause);
    }

    public StageSource source() {
        return source;
    }

    SpirvModule module() {
        return module;
    }

    public List<Port> inputs() {
        return Port.allOf(module, Variable.Storage.INPUT);
    }

    public List<Port> outputs() {
        return Port.allOf(module, Variable.Storage.OUTPUT);
    }

    /** Only if the text gives one. SPIR-V does not tell those from the ones that glslang has chosen. */
    OptionalInt locationOf(Port port) {
        Pattern declares = wordPattern(port.lastName());
        return Stream.of(expanded.split("[;{}]"))
                        .anyMatch(it -> it.contains("location")
                                && it.contains("layout")
                                && declares.matcher(it).find())
                ? OptionalInt.of(module.locationOf(port.variable()))
                : OptionalInt.empty();
    }

    /** SPIR-V has no line for a global variable, so this is the first line that has its name after the right keyword. */
    public int lineOf(Port port) {
        return declaredAt.computeIfAbsent(port.variable().storage() + port.name(), same -> findLineOf(port));
    }

    private int findLineOf(Port port) {
        String keyword =
                switch (port.variable().storage()) {
                    case UNIFORM -> "uniform";
                    case INPUT -> "in|attribute|varying";
                    default -> "out|varying";
                };
        int line = lineOf(Pattern.compile("\\b(?:" + keyword + ")\\b[^;]{0,500}?"
                + wordPattern(port.lastName()).pattern()));
        return line > 0 ? line : lineOf(wordPattern(port.lastName()));
    }

    private int lineOf(Pattern pattern) {
        Matcher found = pattern.matcher(source.text());
        return found.find()
                ? (int) source.text().substring(0, found.end()).lines().count()
                : 0;
    }

    private static Pattern wordPattern(String name) {
        return Pattern.compile("\\b" + Pattern.quote(name) + "\\b");
    }

    private void checkSize() {
        if (module.variables().stream()
                        .mapToLong(variable -> variable.type().size())
                        .sum()
                > Translator.MOST_NUMBERS) {
            Variable largest = Collections.max(
                    module.variables(), Comparator.comparingInt(it -> it.type().size()));
            throw source.error(lineOf(wordPattern(largest.name())), Text.of("glsl.largeVariables", largest.name()));
        }
    }
}
