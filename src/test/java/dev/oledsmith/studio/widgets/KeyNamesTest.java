package dev.oledsmith.studio.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCombination;
import org.junit.jupiter.api.Test;

class KeyNamesTest {
    @Test
    void aMacHasCmdAndOption() {
        assertThat(KeyNames.forMac("Alt copies, Ctrl+drag Alters")).isEqualTo("Option copies, Cmd+drag Alters");
    }

    @Test
    void keysThatTypeAreToldFromShortcuts() {
        assertThat(KeyNames.isPlain(KeyCombination.valueOf("Shift+B"))).isTrue();
        assertThat(KeyNames.isPlain(KeyCombination.valueOf("Shortcut+B"))).isFalse();
    }
}
