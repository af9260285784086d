package shadowlab.ui.controls;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.paint.Color;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import shadowlab.asset.Model;
import shadowlab.collections.Lists;
import shadowlab.figure.ConceptTag;
import shadowlab.geometry.Vec3;
import shadowlab.presentation.ViewState;
import shadowlab.raster.Rgba;
import shadowlab.scene.SpiralPlacement;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.scene.parameter.EditableParameters;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.ObjectParameters;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.PictureParameter;
import shadowlab.scene.parameter.SceneParameters;
import shadowlab.scene.parameter.SwitchParameter;
import shadowlab.scene.parameter.VectorParameter;
import shadowlab.text.Text;
import shadowlab.ui.FileRequests;
import shadowlab.ui.Layouts;
import shadowlab.ui.state.Lab;
import shadowlab.ui.state.ViewStateListener;

/** One parameter's name and its control. It hides while the parameter has no effect. */
public final class ControlRow extends HBox implements ViewStateListener {
    private final Parameter<?> parameter;
    private final ConceptTag tag;
    private final ViewStateListener control;
    private boolean following;

    public ControlRow(Lab lab, Parameter<?> parameter) {
        this.parameter = parameter;
        this.tag = new ConceptTag(parameter.name(), parameter.concept());
        Layouts.coloured(Layouts.styled(this, "control-row"), parameter.concept());
        setId(parameter.name().replace('.', '-'));
        lab.highlight().attach(this, tag);
        if (parameter instanceof SwitchParameter toggle) {
            control = addSwitch(lab, toggle);
            return;
        }
        Label name = Layouts.label(parameter.label(), "name");
        // In a narrow pane it takes two lines, and leaves the slider its room.
        name.setWrapText(true);
        getChildren().add(name);
        if (parameter instanceof NumberParameter number) {
            control = isClip(number) ? addClips(lab, number) : addNumber(lab, number);
        } else if (parameter instanceof VectorParameter colour) {
            control = addColour(lab, colour);
        } else if (parameter instanceof PictureParameter picture) {
            control = addPicture(lab, picture);
        } else {
            control = addChoice(lab, (ChoiceParameter) parameter);
        }
    }

    @Override
    public void show(ViewState state) {
        boolean matters = parameter.mattersIn(state.scene());
        Layouts.setShown(this, matters);
        if (matters) {
            pseudoClassStateChanged(Layouts.LIT, tag.isLitBy(state.pointed()));
            following = true;
            control.show(state);
            following = false;
        }
    }

    private ViewStateListener addNumber(Lab lab, NumberParameter number) {
        NumberControl slider =
                new NumberControl(lab, lab.presentation().editable().ranged(number));
        setHgrow(slider, Priority.ALWAYS);
        getChildren().add(slider);
        return number.name().equals(SceneParameters.TIME.name()) ? withPlayButton(lab, slider) : slider;
    }

    /** The button stands in for the row's name, which it says just as well. */
    private ViewStateListener withPlayButton(Lab lab, NumberControl slider) {
        FontIcon icon = new FontIcon(Feather.PLAY);
        Button play = Layouts.styled(new Button("", icon), "name", "play");
        play.setOnAction(event -> lab.animator().setPlaying(!lab.animator().isPlaying()));
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> lab.animator().setPlaying(false));
        getChildren().set(0, play);
        return state -> {
            play.setText(Text.of(lab.animator().isPlaying() ? "control.pause" : "control.play"));
            icon.setIconCode(lab.animator().isPlaying() ? Feather.PAUSE : Feather.PLAY);
            if (!state.presentation().editable().ranges().containsKey(SceneParameters.TIME.name())) {
                slider.endAt(state.scene().seconds());
            }
            slider.show(state);
        };
    }

    private ViewStateListener addSwitch(Lab lab, SwitchParameter toggle) {
        CheckBox box = new CheckBox(toggle.label());
        box.setOnAction(event -> lab.jumpTo(toggle.set(lab.scene(), box.isSelected())));
        getChildren().add(box);
        return state -> box.setSelected(toggle.get(state.scene()));
    }

    /** Any other vector has a row for each of its numbers. */
    private ViewStateListener addColour(Lab lab, VectorParameter colour) {
        ColorPicker picker = new ColorPicker();
        picker.setAccessibleText(colour.label());
        picker.valueProperty().addListener((property, was, now) -> {
            if (!following) {
                lab.jumpTo(colour.set(lab.scene(), new Vec3(now.getRed(), now.getGreen(), now.getBlue())));
            }
        });
        getChildren().add(picker);
        return state -> {
            Vec3 rgb = colour.get(state.scene());
            picker.setValue(Color.color(Rgba.saturate(rgb.x()), Rgba.saturate(rgb.y()), Rgba.saturate(rgb.z())));
        };
    }

    private ViewStateListener addChoice(Lab lab, ChoiceParameter choice) {
        ChoiceBox<String> box = ChoiceBoxes.of(choice.options(), ChoiceParameter::optionLabel, choice.label());
        box.setOnAction(event -> {
            if (!following && box.getValue() != null && choice.options().contains(box.getValue())) {
                lab.jumpTo(choice.set(lab.scene(), box.getValue()));
            }
        });
        getChildren().add(box);
        return state -> ChoiceBoxes.follow(box, choice.get(state.scene()));
    }

    private static boolean isClip(NumberParameter number) {
        return number.name().matches("object.*\\.clip");
    }

    /** A file gives a clip by its number, and people know it by its name. */
    private ViewStateListener addClips(Lab lab, NumberParameter clip) {
        int object = IntStream.range(0, SpiralPlacement.MOST_OBJECTS)
                .filter(i -> new ObjectParameters(i).name("clip").equals(clip.name()))
                .findFirst()
                .orElseThrow();
        ChoiceBox<String> box = ChoiceBoxes.of(List.of(), name -> name, clip.label());
        box.setOnAction(event -> {
            if (!following && box.getValue() != null) {
                lab.jumpTo(clip.set(lab.scene(), box.getItems().indexOf(box.getValue()) + 1.0));
            }
        });
        getChildren().add(box);
        return state -> {
            Model model = state.scene().objects().get(object).model();
            List<String> names = Lists.generate(
                    model.clips().size(),
                    i -> (i + 1) + " · " + model.clips().get(i).name());
            if (!names.equals(box.getItems())) {
                box.getItems().setAll(names);
            }
            ChoiceBoxes.follow(box, names.get(model.clip()));
        };
    }

    private ViewStateListener addPicture(Lab lab, PictureParameter picture) {
        ChoiceBox<String> box =
                ChoiceBoxes.of(picture.builtIn().names(), ChoiceParameter::optionLabel, picture.label());
        box.setOnAction(event -> {
            if (!following
                    && box.getValue() != null
                    && picture.builtIn().names().contains(box.getValue())) {
                lab.jumpTo(picture.set(lab.scene(), picture.builtIn().get(box.getValue())));
            }
        });
        Button file = new Button("", new FontIcon(Feather.FOLDER));
        file.setAccessibleText(Text.of("phrase.named", picture.label(), Text.of("control.fromFile")));
        file.setTooltip(new Tooltip(Text.of("control.fromFile")));
        file.setOnAction(event -> fireEvent(new FileRequests.Request(files -> files.choosePicture(chosen ->
                lab.jumpTo(picture.existsIn(lab.scene()) ? picture.set(lab.scene(), chosen) : lab.scene())))));
        getChildren().addAll(box, file);
        return state -> {
            Layouts.setShown(file, state.presentation().editable().equals(EditableParameters.FULL));
            ChoiceBoxes.follow(box, picture.get(state.scene()).name());
        };
    }
}
