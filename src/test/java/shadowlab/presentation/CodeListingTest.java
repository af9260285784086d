package shadowlab.presentation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import shadowlab.Rendered;
import shadowlab.Samples;
import shadowlab.analysis.Readouts;
import shadowlab.effect.BuiltInScenes;
import shadowlab.effect.EffectSettings;
import shadowlab.effect.Effects;
import shadowlab.effect.ShaderFolder;
import shadowlab.effect.variant.Patch;
import shadowlab.effect.variant.ShaderLine;
import shadowlab.effect.variant.ShaderVariant;
import shadowlab.io.scene.Edits;
import shadowlab.lesson.Fault;
import shadowlab.lesson.Faults;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;

/** The code on screen is the code that runs. */
class CodeListingTest {
    static Stream<String> faultIds() {
        return Faults.all().stream().map(Fault::id);
    }

    static Stream<String> techniques() {
        return Techniques.IDS.keySet().stream().filter(name -> !name.equals("custom"));
    }

    @ParameterizedTest
    @MethodSource("faultIds")
    void aFaultMarksALineThatItsTwinDoesNot(String id) {
        Fault fault = Faults.all().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        CodeListing right = CodeListing.glsl(fault.right());
        CodeListing broken = CodeListing.glsl(fault.broken());

        assertThat(right.lines()).noneMatch(CodeListing.Line::isAtFault);
        if (id.equals("pcss-two-blockers")) {
            assertThat(fault.right().technique())
                    .as("a limit, which only another technique cures")
                    .isNotEqualTo(fault.technique());
        } else if (Set.of("no-occlusion", "box-streaks", "terminator", "light-bleeding")
                .contains(id)) {
            assertThat(broken.lines())
                    .as("an option that is off")
                    .hasSizeLessThan(right.lines().size());
        } else {
            assertThat(broken.lines()).anyMatch(CodeListing.Line::isAtFault);
        }
    }

    @ParameterizedTest
    @MethodSource("techniques")
    void theFileAsItStandsAndTheCopyBothDrawTheTechniquesPicture(String name) {
        Scene scene = Techniques.standardScene().withTechnique(Techniques.IDS.get(name));
        ShaderVariant variant = Techniques.of(scene).shader(scene);
        String file = ShaderFolder.text(variant.name() + ".glsl");

        for (String text : List.of(file, CodeListing.glsl(scene).whole())) {
            assertThat(differing(
                            scene, EffectSettings.with(Effects.compile(text), scene.withTechnique(Techniques.CUSTOM))))
                    .as(name + ": of 90,000 pixels, where the floor's other diagonal rounds differently")
                    .isLessThan(20);
        }
    }

    /** This fault shows the floor's diagonal. */
    @Test
    void anEditedShaderIsGivenTheSameFloorTriangles() {
        Scene scene = Faults.of(Techniques.IDS.get("projector")).stream()
                .filter(it -> it.id().equals("divide-per-vertex"))
                .findFirst()
                .orElseThrow()
                .broken();

        assertThat(differing(scene, Edits.of(scene).applyTo(scene))).isLessThan(20);
    }

    @Test
    void everyFileAndEveryVariantPassesTheChecksOfAUsersEffect() {
        Stream<String> files = Stream.of(new File("shaders").list())
                .filter(name -> name.endsWith(".glsl"))
                .map(ShaderFolder::text);
        Stream<String> variants = BuiltInScenes.all()
                .map(scene -> CodeListing.glsl(scene).whole())
                .distinct();

        assertThat(Stream.concat(files, variants))
                .allSatisfy(text -> assertThat(Effects.compile(text).passes()).isNotEmpty());
    }

    @Test
    void thePaneHasTheLinesThatAreCompiledWithNoIfLeft() {
        assertThat(BuiltInScenes.all())
                .allSatisfy(scene -> assertThat(
                                CodeListing.glsl(scene).lines().stream().map(CodeListing.Line::text))
                        .containsExactlyElementsOf(Techniques.of(scene)
                                .effect(scene, Optional.empty())
                                .text()
                                .lines()
                                .toList())
                        .noneMatch(line -> line.startsWith("#if")));
    }

    /** Otherwise an edit to a shader could switch a fault off for good, and no one would know. */
    @Test
    void everyPatchAndEveryNoteFindsItsLineInSomeScene() {
        Set<String> wanted = new TreeSet<>();
        Set<String> found = new TreeSet<>();
        BuiltInScenes.all().forEach(scene -> {
            ShaderVariant variant = Techniques.of(scene).shader(scene);
            for (int i = 0; i < variant.patches().size(); i++) {
                Patch patch = variant.patches().get(i);
                wanted.add(patch.anchor());
                String before = new ShaderVariant(
                                variant.name(),
                                variant.options(),
                                variant.patches().subList(0, i))
                        .text();
                if (patch.cause().isOn() && before.contains(patch.anchor())) {
                    found.add(patch.anchor());
                }
            }
            wanted.addAll(Techniques.of(scene).codeNotes().keySet());
            Techniques.of(scene).codeNotes().keySet().stream()
                    .filter(variant.text()::contains)
                    .forEach(found::add);
        });

        assertThat(found).containsAll(wanted);
    }

    @Test
    void aRightAnswerDrawsTheTechniquesOwnPictureAndIsLit() {
        assertThat(BuiltInScenes.exercises()
                        .filter(scene -> scene.learnerCode()
                                        .orElseThrow()
                                        .expression()
                                        .text()
                                        .length()
                                > 20))
                .hasSizeGreaterThan(4)
                .allSatisfy(scene -> {
                    assertThat(differing(scene, scene.withLearnerCode(Optional.empty())))
                            .isLessThan(20);
                    assertThat(CodeListing.glsl(scene).lines())
                            .filteredOn(line -> line.isLitBy(Set.of()))
                            .anyMatch(line -> line.text().startsWith("  return "));
                });
    }

    @Test
    void aWrongValueStandsBesideItsLine() {
        Scene scene = Samples.scene(
                "{technique: shadow-map, objects: [], probe: [0, 0, 0], shadowMap: {bias: -0.01, slope: 0}}");

        assertThat(CodeListing.glsl(scene).lines())
                .filteredOn(CodeListing.Line::isAtFault)
                .map(line -> line.remark(new Evaluation(scene)))
                .containsExactly("−0.0100 ← wrong value");
    }

    @Test
    void everyNameOfALineIsKnown() {
        assertThat(BuiltInScenes.all()
                        .flatMap(scene -> CodeListing.glsl(scene).lines().stream())
                        .flatMap(line -> line.names().stream())
                        .distinct())
                .isNotEmpty()
                .allMatch(name ->
                        name.equals(ShaderLine.LEARNER) || Readouts.find(name).isPresent());
    }

    private static long differing(Scene one, Scene other) {
        int[] first = Rendered.of(one, false).frame().buffers().colours();
        int[] second = Rendered.of(other, false).frame().buffers().colours();
        // Only a user's effect has the sky in its frame.
        return IntStream.range(0, first.length)
                .filter(i -> first[i] >>> 24 == 255)
                .filter(i -> IntStream.of(0, 8, 16)
                        .anyMatch(shift -> Math.abs((first[i] >> shift & 255) - (second[i] >> shift & 255)) > 1))
                .count();
    }
}
