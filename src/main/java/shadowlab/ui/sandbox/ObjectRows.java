package shadowlab.ui.sandbox;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import shadowlab.asset.BuiltInModels;
import shadowlab.asset.Model;
import shadowlab.collections.Lists;
import shadowlab.presentation.ViewState;
import shadowlab.scene.SceneObject;
import shadowlab.scene.SpiralPlacement;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.scene.parameter.ObjectParameters;
import shadowlab.text.Text;
import shadowlab.ui.FileRequests;
import shadowlab.ui.Layouts;
import shadowlab.ui.controls.ChoiceBoxes;
import shadowlab.ui.controls.ControlRow;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.ViewStateListener;

/** Adds, selects and removes objects, and holds the controls of the selected one. */
final class ObjectRows extends VBox implements ViewStateListener {
    private final Lab lab;
    private final ChoiceBox<String> list = ChoiceBoxes.of(List.of(), name -> name, Text.of("sandbox.objects.selected"));
    private final MenuButton add = new MenuButton(Text.of("sandbox.objects.add"));
    private final Button remove = new Button("", new FontIcon(Feather.TRASH_2));
    private final VBox rows = new VBox();
    private int built = -1;
    private boolean following;

    ObjectRows(Lab lab) {
        this.lab = lab;
        list.setId("object-list");
        list.setOnAction(event -> {
            if (!following) {
                lab.select(list.getSelectionModel().getSelectedIndex());
            }
        });
        add.setId("add-object");
        add.setMinWidth(USE_PREF_SIZE);
        addChoice(
                Text.of("control.fromFile"),
                () -> fireEvent(new FileRequests.Request(files -> files.chooseModel(this::add))));
        BuiltInModels.ALL
                .names()
                .forEach(name -> addChoice(ChoiceParameter.optionLabel(name), () -> add(BuiltInModels.ALL.get(name))));
        remove.setId("remove-object");
        remove.setAccessibleText(Text.of("sandbox.objects.remove"));
        remove.setTooltip(new Tooltip(remove.getAccessibleText()));
        remove.setOnAction(event -> lab.jumpTo(SpiralPlacement.without(lab.selected(), lab.scene())));
        Layouts.styled(this, "object-rows")
                .getChildren()
                .addAll(Layouts.styled(new HBox(list, add, remove), "control-row"), rows);
    }

    private void addChoice(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> action.run());
        add.getItems().add(item);
    }

    private void add(Model model) {
        lab.jumpTo(SpiralPlacement.adding(model, lab.scene()));
    }

    @Override
    public void show(ViewState state) {
        List<SceneObject> objects = state.scene().objects();
        List<String> names = Lists.generate(
                objects.size(),
                i -> (i + 1) + " · "
                        + ChoiceParameter.optionLabel(objects.get(i).model().name()));
        following = true;
        if (!names.equals(list.getItems())) {
            list.getItems().setAll(names);
        }
        list.getSelectionModel().select(state.selected());
        following = false;
        list.setDisable(objects.isEmpty());
        remove.setDisable(objects.isEmpty());
        add.setDisable(objects.size() >= SpiralPlacement.MOST_OBJECTS);
        if (built != state.selected()) {
            built = state.selected();
            rows.getChildren()
                    .setAll(new ObjectParameters(built)
                            .all().stream()
                                    .flatMap(parameter -> parameter.controls().stream())
                                    .map(control -> new ControlRow(lab, control))
                                    .toList());
        }
        rows.getChildren().forEach(row -> ((ViewStateListener) row).show(state));
    }
}
