package shadowlab.ui.window;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import shadowlab.analysis.AwkwardScene;
import shadowlab.analysis.ShadowErrorMap;
import shadowlab.effect.Edit;
import shadowlab.registry.Comparison;
import shadowlab.render.RenderRequest;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Unit;
import shadowlab.text.Keyword;
import shadowlab.text.Text;
import shadowlab.ui.FxImages;
import shadowlab.ui.Layouts;
import shadowlab.ui.view.RenderLoop;

/** "Is it right?": the effect's shadow against the ray cast's, in each awkward scene. A click opens one with the wiper. */
final class AwkwardScenesPage {

    private static final int WIDTH = 345;
    private static final int HEIGHT = 230;

    /** In percent. The edges of a right shadow differ by less. */
    private static final double MOST_WRONG = 0.5;

    private AwkwardScenesPage() {}

    static void show(MainWindow window) {
        Scene scene = Comparison.switchedOff(window.lab().scene());
        Scene unpainted = Edit.in(scene)
                .map(edit -> edit.with(Optional.empty()).applyTo(scene))
                .orElse(scene);
        FlowPane tiles = Layouts.styled(new FlowPane(), "tiles");
        tiles.setPrefWrapLength(3 * (WIDTH + 24));
        Stream.of(AwkwardScene.values())
                .forEach(kind -> tiles.getChildren().add(tile(kind, kind.from(unpainted), window)));
        Label intro = Layouts.wrapped(Text.of("awkward.intro"));
        intro.setPrefWidth(3 * WIDTH);
        window.overlay().showPage(Text.of("editor.right"), new VBox(8, intro, tiles));
    }

    private static Node tile(AwkwardScene kind, Scene scene, MainWindow window) {
        ImageView picture = new ImageView();
        picture.setFitWidth(WIDTH);
        picture.setFitHeight(HEIGHT);
        Label name = Layouts.label(Text.of("awkward." + Keyword.of(kind)), "name");
        HBox result = new HBox(5, Layouts.label(Text.of("awkward.waiting"), "stamp"));
        Button tile = Layouts.styled(
                new Button(
                        "",
                        new VBox(3, Layouts.styled(new StackPane(picture), "thumbnail"), new HBox(8, name, result))),
                "tile");
        tile.setId("awkward-" + Keyword.of(kind));
        tile.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        tile.setOnAction(event -> {
            window.overlay().close();
            window.lab().jumpTo(Comparison.againstRayCast(scene));
            window.bar().mention(Text.of("awkward.undo"));
        });
        RenderLoop<Runnable> loop = new RenderLoop<>(Runnable::run);
        loop.onlyWhileShown(tile);
        loop.request(abandoned -> () -> {}, List.of(abandoned -> {
            RenderRequest request = RenderRequest.of(scene, WIDTH, HEIGHT, false);
            ShadowErrorMap errors = ShadowErrorMap.of(request, abandoned);
            IntPredicate floor = ShadowErrorMap.showsFloor(request, abandoned);
            BufferedImage marked =
                    marked(request.withGrid().render(1, abandoned).colour(1), errors);
            return () -> {
                picture.setImage(FxImages.of(marked));
                Label onFloor = stamp("awkward.floor", errors.only(floor));
                Label onObjects = stamp("awkward.objects", errors.only(floor.negate()));
                result.getChildren().setAll(onFloor, onObjects);
                tile.setAccessibleText(
                        String.join(Text.of("phrase.clauses"), name.getText(), onFloor.getText(), onObjects.getText()));
            };
        }));
        return tile;
    }

    private static Label stamp(String key, ShadowErrorMap errors) {
        return Layouts.styled(
                new Label(Text.of(key, Unit.SMALL_PERCENT.format(errors.percentWrong()))),
                "stamp",
                errors.percentWrong() > MOST_WRONG ? "broken" : "mended");
    }

    private static BufferedImage marked(BufferedImage picture, ShadowErrorMap errors) {
        BufferedImage both = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = both.createGraphics();
        g.drawImage(picture, 0, 0, null);
        g.drawImage(errors.overlay(), 0, 0, null);
        g.dispose();
        return both;
    }
}
