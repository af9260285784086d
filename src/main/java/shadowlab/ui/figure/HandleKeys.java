package shadowlab.ui.figure;

import java.awt.geom.Point2D;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import shadowlab.drawing.AltText;
import shadowlab.figure.ConceptTag;
import shadowlab.figure.HitTarget;
import shadowlab.figure.Mark;
import shadowlab.figure.Viewport;
import shadowlab.presentation.Evaluation;
import shadowlab.presentation.Snapping;
import shadowlab.scene.Scene;
import shadowlab.scene.handle.KeyboardNudge;
import shadowlab.scene.parameter.EditableParameters;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;
import shadowlab.ui.ArrowKeys;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.Lab;

/** Gives each handle of a figure a stop for Tab, a ring while it has the focus, and the arrow keys. */
final class HandleKeys extends Pane {
    private static final double SIZE = 44;

    private final Lab lab;
    private final PaneKind pane;

    /** By what they move, so that one keeps the focus while the figure is painted again. */
    private final Map<List<String>, FocusRing> rings = new HashMap<>();

    private final class FocusRing extends Region {
        private HitTarget target;
        private Viewport viewport;

        FocusRing(HitTarget target, Viewport viewport) {
            this.target = target;
            this.viewport = viewport;
            Layouts.styled(this, "handle-ring").setManaged(false);
            resize(SIZE, SIZE);
            setId("handle-" + target.tag().name());
            setAccessibleRole(AccessibleRole.SLIDER);
            setAccessibleHelp(Text.of("describe.handle"));
            ArrowKeys.work(this, lab, this::move);
            focusedProperty()
                    .addListener((property, was, focused) ->
                            lab.highlight().pointAt(focused ? this.target.tag() : ConceptTag.NONE));
        }

        private List<NumberParameter> free() {
            EditableParameters editable = lab.presentation().editable();
            return parametersOf(target)
                    .filter(parameter -> editable.allows(parameter) && parameter.existsIn(lab.scene()))
                    .map(editable::ranged)
                    .toList();
        }

        void follow(HitTarget now, Viewport seen) {
            target = now;
            viewport = seen;
            Point2D at = seen.toScreen(now.shown());
            setTranslateX(at.getX() - SIZE / 2);
            setTranslateY(at.getY() - SIZE / 2);
            setAccessibleText(AltText.nameOf(now)
                    + free().stream()
                            .map(parameter -> Text.of("phrase.clauses") + parameter.label() + " "
                                    + AltText.valueOf(parameter, lab.scene()))
                            .collect(Collectors.joining()));
        }

        private void move(ArrowKeys.Press press) {
            if (!free().isEmpty()) {
                KeyboardNudge nudge = new KeyboardNudge(lab.scene(), free(), this::placeIn);
                KeyboardNudge.Direction flat =
                        press.up() != 0 ? KeyboardNudge.Direction.UP : KeyboardNudge.Direction.RIGHT;
                KeyboardNudge.Direction direction = press.third() ? KeyboardNudge.Direction.DEEP : flat;
                lab.slide(
                        nudge.parameter(direction),
                        nudge.value(direction, press.right() + press.up()),
                        Snapping.KEY_STEPS);
            }
        }

        private Point2D placeIn(Scene scene) {
            return viewport.toScreen(new Evaluation(scene)
                            .figure(
                                    pane == PaneKind.RIVAL ? PaneKind.VIEW : pane,
                                    lab.presentation().marks())
                            .stream()
                            .flatMap(mark -> mark instanceof Mark.Dot dot
                                            && dot.tag().equals(target.tag())
                                            && dot.handles().stream()
                                                    .anyMatch(handle -> handle.parameters()
                                                            .get(0)
                                                            .name()
                                                            .equals(keyOf(target)
                                                                    .get(1)))
                                    ? Stream.of(dot.at())
                                    : Stream.empty())
                            .findFirst()
                            .orElse(target.shown()));
        }
    }

    HandleKeys(Lab lab, PaneKind pane) {
        this.lab = lab;
        this.pane = pane;
        setMouseTransparent(true);
        setMinSize(0, 0);
    }

    private static Stream<NumberParameter> parametersOf(HitTarget target) {
        return Stream.ofNullable(target.handle()).flatMap(handle -> handle.parameters().stream());
    }

    private static List<String> keyOf(HitTarget target) {
        return Stream.concat(
                        Stream.of(target.tag().name()), parametersOf(target).map(NumberParameter::name))
                .toList();
    }

    void place(Viewport viewport, List<HitTarget> targets) {
        Map<List<String>, HitTarget> handles = new LinkedHashMap<>();
        targets.stream()
                .filter(target -> target.handle() != null)
                .forEach(target -> handles.putIfAbsent(keyOf(target), target));
        rings.keySet().retainAll(handles.keySet());
        getChildren().retainAll(rings.values());
        handles.forEach((key, target) -> {
            if (!rings.containsKey(key)) {
                rings.put(key, new FocusRing(target, viewport));
                getChildren().add(rings.get(key));
            }
        });
        handles.forEach((key, target) -> Objects.requireNonNull(rings.get(key)).follow(target, viewport));
    }
}
