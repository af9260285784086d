package shadowlab.homework;

import java.nio.file.Path;
import shadowlab.Samples;
import shadowlab.io.Source;
import shadowlab.lesson.Assignment;
import shadowlab.lesson.OpenedFile;

/** A homework with a task of each kind. Whatever a student must not see holds the word SECRET. */
public final class SampleHomework {
    public static final String TEXT = """
            ---
            format: 1
            title: Week 3
            scene: {objects: [], probe: [0, 2, 0]}
            ---
            <!-- SECRET -->

            ## How far

            ```step
            id: first  # SECRET
            panes: [view, section]
            chart: {x: probe.y, y: d}
            ```

            The ray <!-- SECRET --> travels [](value:d), from [](value:L0).

            ```numeric
            id: how-far
            ask: The sun is [](value:light.elevation) up, and the probe [](value:probe.y) high. What is $d$?
            answer: d
            within: 0.01          # SECRET
            vary: {light.elevation: [25, 70], probe.y: [1, 3]}
            points: 2
            hint: SECRET
            why: SECRET
            ```

            [//]: # (SECRET)

            ```notes
            SECRET
            ```

            ## Low sun

            ```step
            controls: [light.elevation]
            ```

            ```question
            id: sinks
            ask: As the sun sinks, $d$ …
            choices:
              - {id: SECRET-no, text: shrinks, why: SECRET}
              - {id: SECRET-yes, text: grows, right: true, why: SECRET}
            ```

            ```goal
            id: four
            ask: Make $d = 4$.
            reach: {d: {near: 4, within: 0.05}}
            hint: SECRET
            unmet: SECRET
            solution: {light.elevation: 30}
            points: 0.5
            ```

            ```exercise
            id: line
            ask: Write $d$.
            inputs: [L0, L, P0, N]
            match: d
            answer: dot(P0 - L0, N) / dot(L, N)
            ```

            ## Shader

            ```step
            scene: {technique: custom, objects: [{model: pyramid}]}
            ```

            ```shader
            id: flat
            ask: Finish it.
            answer: answer.glsl
            judge: shadow
            start: [["dot(P0 - L0, N) ... ;", "0.0;"]]
            mistakes: [{name: SECRET sign, change: [["P0 - L0", "L0 - P0"]]}]
            hints: [SECRET]
            points: 4
            ```
            """;

    public static final String SHADER =
            Source.onDisk("lessons/shaders/planar.glsl").text(1);

    private SampleHomework() {}

    public static Source in(Path folder) {
        Samples.file(folder, "answer.glsl", SHADER);
        return Samples.file(folder, "week3.md", TEXT);
    }

    public static Assignment read(Path folder) {
        return Assignment.of(OpenedFile.lesson(in(folder)));
    }
}
