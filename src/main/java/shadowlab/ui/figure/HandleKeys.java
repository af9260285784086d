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
import shadowlab.drawing.Descriptions;
import shadowlab.figure.Mark;
import shadowlab.figure.Spot;
import shadowlab.figure.Tag;
import shadowlab.figure.Viewport;
import shadowlab.presentation.Snap;
import shadowlab.presentation.Snapshot;
import shadowlab.scene.Scene;
import shadowlab.scene.handle.Nudge;
import shadowlab.scene.parameter.Freedom;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.technique.PaneKind;
import shadowlab.text.Text;
import shadowlab.ui.Arrows;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.Lab;

/** Gives each handle of a figure a stop for Tab, a ring while it has the focus, and the arrow keys. */
final class HandleKeys extends Pane {
    private static final double SIZE = 44;

    private final Lab lab;
    private final PaneKind pane;

    /** By what they move, so that one keeps the focus while the figure is painted again. */
    private final Map<List<String>, Ring> rings = new HashMap<>();

    private final class Ring extends Region {
        private Spot spot;
        private Viewport viewport;

        Ring(Spot spot, Viewport viewport) {
            this.spot = spot;
            this.viewport = viewport;
            Layouts.styled(this, "handle-ring").setManaged(false);
            resize(SIZE, SIZE);
            setId("handle-" + spot.tag().name());
            setAccessibleRole(AccessibleRole.SLIDER);
            setAccessibleHelp(Text.of("describe.handle"));
            Arrows.work(this, lab, this::move);
            focusedProperty()
                    .addListener((property, was, focused) -> lab.pointAt(focused ? this.spot.tag() : Tag.NONE));
        }

        private List<NumberParameter> free() {
            Freedom freedom = lab.presentation().freedom();
            return parametersOf(spot)
                    .filter(parameter -> freedom.allows(parameter) && parameter.existsIn(lab.scene()))
                    .map(freedom::ranged)
                    .toList();
        }

        void follow(Spot now, Viewport seen) {
            spot = now;
            viewport = seen;
            Point2D at = seen.toScreen(now.shown());
            setTranslateX(at.getX() - SIZE / 2);
            setTranslateY(at.getY() - SIZE / 2);
            setAccessibleText(Descriptions.nameOf(now)
                    + free().stream()
                            .map(parameter ->
                                    ", " + parameter.label() + " " + Descriptions.valueOf(parameter, lab.scene()))
                            .collect(Collectors.joining()));
        }

        private void move(Arrows.Press press) {
            if (!free().isEmpty()) {
                Nudge nudge = new Nudge(lab.scene(), free(), this::placeIn);
                Nudge.Way way = press.third() ? Nudge.Way.DEEP : press.up() != 0 ? Nudge.Way.UP : Nudge.Way.RIGHT;
                lab.slide(nudge.parameter(way), nudge.value(way, press.right() + press.up()), Snap.KEY_STEPS);
            }
        }

        private Point2D placeIn(Scene scene) {
            return viewport.toScreen(new Snapshot(scene)
                            .figure(
                                    pane == PaneKind.RIVAL ? PaneKind.VIEW : pane,
                                    lab.presentation().marks())
                            .stream()
                            .flatMap(mark -> mark instanceof Mark.Dot dot
                                            && dot.tag().equals(spot.tag())
                                            && dot.handles().stream()
                                                    .anyMatch(handle -> handle.parameters()
                                                            .get(0)
                                                            .name()
                                                            .equals(keyOf(spot).get(1)))
                                    ? Stream.of(dot.at())
                                    : Stream.empty())
                            .findFirst()
                            .orElse(spot.shown()));
        }
    }

    HandleKeys(Lab lab, PaneKind pane) {
        this.lab = lab;
        this.pane = pane;
        setMouseTransparent(true);
        setMinSize(0, 0);
    }

    private static Stream<NumberParameter> parametersOf(Spot spot) {
        return Stream.ofNullable(spot.handle()).flatMap(handle -> handle.parameters().stream());
    }

    private static List<String> keyOf(Spot spot) {
        return Stream.concat(Stream.of(spot.tag().name()), parametersOf(spot).map(NumberParameter::name))
                .toList();
    }

    void place(Viewport viewport, List<Spot> spots) {
        Map<List<String>, Spot> handles = new LinkedHashMap<>();
        spots.stream().filter(spot -> spot.handle() != null).forEach(spot -> handles.putIfAbsent(keyOf(spot), spot));
        rings.keySet().retainAll(handles.keySet());
        getChildren().retainAll(rings.values());
        handles.forEach((key, spot) -> {
            if (!rings.containsKey(key)) {
                rings.put(key, new Ring(spot, viewport));
                getChildren().add(rings.get(key));
            }
        });
        handles.forEach((key, spot) -> Objects.requireNonNull(rings.get(key)).follow(spot, viewport));
    }
}
