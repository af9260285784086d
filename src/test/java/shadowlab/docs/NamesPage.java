package shadowlab.docs;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.analysis.Readouts;
import shadowlab.effect.supply.Loop;
import shadowlab.effect.supply.Sampled;
import shadowlab.effect.supply.Scope;
import shadowlab.effect.supply.Supply;
import shadowlab.effect.supply.Uniform;
import shadowlab.geometry.Vec3;
import shadowlab.lesson.Fault;
import shadowlab.lesson.Faults;
import shadowlab.registry.Layers;
import shadowlab.registry.Parameters;
import shadowlab.registry.SceneReadouts;
import shadowlab.registry.Techniques;
import shadowlab.scene.Projector;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.PictureParameter;
import shadowlab.technique.Readout;
import shadowlab.text.Keyword;
import shadowlab.text.Text;

/** Writes docs/names.md from the declarations. A missing string makes it throw. */
final class NamesPage {
    private static final Scene STANDARD = Techniques.standardScene().withProjectors(List.of(Projector.DEFAULT));

    private static final String PAGE = """
            # Names

            Scene files and lessons refer to these. A vector's numbers have names too, such as `probe.y` and `L.x`, and a vector
            readout has a `.length`. This page is [generated](../CONTRIBUTING.md#generated-files).

            ## Parameters

            `object.…` and `projector.…` mean the first; `objects.2.scale` and `projectors.2.fov` mean the second.

            %s
            ## Readouts

            Any parameter can be read as well.

            %s
            The next ones cost too much to chart. Those of pixels are measured on a frame from the software renderer: the coarse
            screen, or else one of 240×160, so that a goal does not depend on the window. Z-fighting depends on the resolution, so
            there `wrong` can differ from what the view shows.

            %s
            ## Uniforms

            An [effect](effects.md) can declare these, besides the parameters and readouts. A `part` is a piece of a model that has
            one material.

            %s
            ## Marks

            %s
            ## Faults

            A `hunt` names these. The [gallery](gallery/faults.md) has a picture and a cure for each.

            %s""";

    private NamesPage() {}

    static String text() {
        return PAGE.formatted(
                table(
                        "Name | Values | Default | Meaning",
                        Parameters.all().stream().map(NamesPage::row)),
                readouts(false),
                readouts(true),
                table(
                        "Name | Type | Differs for each | Value",
                        SceneReadouts.declared().all().stream().flatMap(NamesPage::row)),
                table(
                        "Name | Draws",
                        Layers.names().stream()
                                .map(name -> List.of(
                                        code(name), Text.orElse("meaning.layer." + name, Text.of("layer." + name))))),
                table(
                        "Name | Technique | Right → wrong | Seen as",
                        Faults.all().stream().map(NamesPage::row)));
    }

    private static String readouts(boolean costly) {
        return table(
                "Name | Type | Meaning",
                Readouts.ALL.stream()
                        .filter(readout -> readout.isCostly() == costly)
                        .map(readout -> List.of(
                                code(readout.name()), type(readout), Text.of("meaning.readout." + readout.name()))));
    }

    private static List<String> row(Parameter<?> parameter) {
        return List.of(
                code(parameter.name()),
                values(parameter),
                parameter.existsIn(STANDARD) ? value(parameter, STANDARD) : "",
                Text.orElse("meaning.parameter." + parameter.name(), parameter.label()));
    }

    private static List<String> row(Fault fault) {
        String changes = fault.controls().stream()
                .map(control -> code(control.name()) + ": " + value(control, fault.right()) + " → "
                        + value(control, fault.broken()))
                .collect(Collectors.joining("; "));
        return List.of(code(fault.id()), code(fault.technique().name()), changes, fault.seen());
    }

    private static String values(Parameter<?> parameter) {
        if (parameter instanceof NumberParameter number) {
            String demand = number.constraint().demand();
            return demand.isEmpty()
                    ? "number"
                    : demand.replaceFirst("^must (be )?", "").replace("not be", "not");
        }
        String type = type(Readouts.find(parameter.name()).orElseThrow());
        return parameter instanceof PictureParameter ? type + ", or a path" : type;
    }

    private static String type(Readout readout) {
        return switch (readout.size()) {
            case 0 -> readout.words().stream().map(NamesPage::code).collect(Collectors.joining(", "));
            case 1 -> "number";
            case 16 -> "4×4 matrix";
            default -> readout.size() + " numbers";
        };
    }

    private static String value(Parameter<?> parameter, Scene scene) {
        Object value = parameter.get(scene);
        if (value instanceof Vec3 vector) {
            return Stream.of(vector.x(), vector.y(), vector.z())
                    .map(NamesPage::number)
                    .toList()
                    .toString();
        }
        return value instanceof Double number ? number(number) : code(value.toString());
    }

    private static String number(double value) {
        return new BigDecimal(value)
                .setScale(4, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String code(String name) {
        return "`" + name + "`";
    }

    private static String table(String heading, Stream<List<String>> rows) {
        return Stream.concat(
                        Stream.of(heading, heading.replaceAll("[^ |][^|]*[^ |]", "---")),
                        rows.map(row -> String.join(" | ", row)))
                .map(row -> "| " + row + " |\n")
                .collect(Collectors.joining());
    }

    private static Stream<List<String>> row(Supply supply) {
        if (supply instanceof Uniform uniform) {
            return Stream.of(row(uniform.name(), uniform.type(), uniform.scope()));
        }
        return supply instanceof Sampled texture
                ? Stream.of(row(texture.name(), texture.type(), texture.scope()))
                : Stream.empty();
    }

    private static List<String> row(String name, String type, Scope scope) {
        return List.of(
                code(name),
                code(type),
                scope instanceof Loop loop ? loop.name() : Keyword.of((Scope.Fixed) scope),
                Text.of("meaning.uniform." + name));
    }
}
