package dev.oledsmith.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.paint.ImageEdits;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.testing.Designs;
import java.util.List;
import org.junit.jupiter.api.Test;

class ImageEditsTest {
    private static final String ROW = "images: {dot: {rows: ['#..']}, dash: {rows: ['###']}},"
            + "components: [{name: 'row', elements: [{type: 'image', x: 0, y: 0, image: 'dot'}]}],";
    private static final String INSTANCES = "{type: 'component', x: 0, y: 0, component: 'row'},"
            + "{type: 'component', x: 0, y: 1, component: 'row', images: {dot: 'dash'}}";

    @Test
    void anImageThatIsOnlyOverriddenIsEditedInPlace() {
        Design edited = editedInComponent(INSTANCES);

        assertThat(edited.library().images()).containsOnlyKeys("dot", "dash");
        assertThat(corner(edited)).containsExactly(".#.", "###", "...");
    }

    @Test
    void anOverrideFollowsTheCopyOfASharedImage() {
        assertThat(corner(editedInComponent(INSTANCES + ", {type: 'image', x: 0, y: 2, image: 'dot'}")))
                .containsExactly(".#.", "###", "#..");
    }

    private static Design editedInComponent(String elements) {
        EditState inside =
                EditState.at(Designs.of(ROW, elements), new ScreenId(true, 0)).selecting(List.of(0));
        return ImageEdits.withClip(inside, Clip.of(Bitmap.ofRows(List.of(".#."))))
                .design();
    }

    private static List<String> corner(Design design) {
        return Designs.frame(design).cropped(new Box(0, 0, 3, 3)).rows();
    }
}
