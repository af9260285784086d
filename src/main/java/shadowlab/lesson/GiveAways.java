package shadowlab.lesson;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import shadowlab.effect.EffectSettings;
import shadowlab.io.ReadLog;
import shadowlab.lesson.shader.ShaderTask;
import shadowlab.text.ShaderComments;
import shadowlab.text.Text;

/** Finds what makes a lesson poor homework, though its answers are taken out. */
final class GiveAways {
    private GiveAways() {}

    static void warnOf(Assignment assignment) {
        for (Assignment.Item item : assignment.items()) {
            Task task = item.scored().task();
            if (task instanceof Question question && question.isHunt()) {
                warn(item, Text.of("copy.hunt"));
            }
            if (task instanceof Goal && !item.step().numerics().isEmpty()) {
                warn(item, Text.of("copy.goalWithNumeric"));
            }
            if (task instanceof ShaderTask shader) {
                assignment.items().stream()
                        .filter(other ->
                                other.scored().task() instanceof ShaderTask later && showsAnswer(later.start(), shader))
                        .findFirst()
                        .ifPresent(other -> warn(item, Text.of("copy.holdsAnswer", other.name(), item.name())));
            }
        }
        assignment.items().stream()
                .filter(item -> item.scored().givenId().isEmpty())
                .findFirst()
                .ifPresent(item -> warn(item, Text.of("copy.noId", item.name())));
        for (Step step : assignment.lesson().steps()) {
            if (drawsWithAnAnswer(step, assignment)) {
                ReadLog.warn(
                        assignment.lesson().source(),
                        Text.of(step.tasks().isEmpty() ? "copy.stepLeftOut" : "copy.secretShader", step.title()));
            }
        }
    }

    /** Whether its effect is one of the course's own, or a task's answer. */
    static boolean drawsWithAnAnswer(Step step, Assignment assignment) {
        return step.shader().isEmpty()
                && step.start()
                        .get(EffectSettings.EFFECT)
                        .filter(effect -> effect.origin().file().isEmpty()
                                || assignment.items().stream()
                                        .anyMatch(item -> item.scored().task() instanceof ShaderTask shader
                                                && showsAnswer(effect.text(), shader)))
                        .isPresent();
    }

    private static boolean showsAnswer(String text, ShaderTask task) {
        Set<String> wanted = linesOf(task.trial().answer());
        wanted.removeAll(linesOf(task.start()));
        return !wanted.isEmpty() && linesOf(text).containsAll(wanted);
    }

    private static Set<String> linesOf(String text) {
        return ShaderComments.without(text).lines().map(String::strip).collect(Collectors.toCollection(HashSet::new));
    }

    private static void warn(Assignment.Item item, String cause) {
        ReadLog.warn(item.scored().place().error(cause));
    }
}
