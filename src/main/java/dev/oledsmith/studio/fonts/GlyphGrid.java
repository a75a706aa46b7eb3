package dev.oledsmith.studio.fonts;

import atlantafx.base.theme.Styles;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.studio.widgets.ListRows;
import dev.oledsmith.studio.widgets.Widgets;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** A font's glyphs. Each row is one picture and only the rows in view are drawn, so all of Unifont scrolls as easily as ASCII. */
final class GlyphGrid extends ListView<Integer> {
    private static final int COLUMNS = 8;
    private static final int CELL = 40;
    private static final int GROUND = 0xFF04060A;
    private static final int CHOSEN = 0xFF1F4F9F;
    private static final int LINE = 0xFF262B33;
    private static final int LIT = 0xFFE8EFFF;

    private final GlyphModel model;

    private int[] codes = {};
    private Font font;

    GlyphGrid(GlyphModel model) {
        this.model = model;
        this.font = model.font();
        setId("glyph-grid");
        setAccessibleText("Glyphs");
        setFixedCellSize(CELL);
        setMinWidth(COLUMNS * CELL + 14);
        setPrefWidth(getMinWidth());
        setPlaceholder(Widgets.label("No glyph matches.", Styles.TEXT_MUTED));
        setCellFactory(list -> new GlyphRowCell());
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            Integer step = Map.of(KeyCode.LEFT, -1, KeyCode.RIGHT, 1, KeyCode.UP, -COLUMNS, KeyCode.DOWN, COLUMNS)
                    .get(event.getCode());
            if (step != null) {
                choose(Math.max(0, Arrays.binarySearch(codes, model.codePoint().get()) + step));
                event.consume();
            }
        });
    }

    void show(int[] found) {
        codes = found.clone();
        int rows = (codes.length + COLUMNS - 1) / COLUMNS;
        if (rows != getItems().size()) {
            getItems().setAll(IntStream.range(0, rows).boxed().toList());
        }
        redraw();
    }

    void redraw() {
        font = model.font();
        lookupAll(".list-cell").forEach(row -> ((GlyphRowCell) row).draw());
    }

    void revealChosen() {
        ListRows.reveal(
                this, Math.floorDiv(Arrays.binarySearch(codes, model.codePoint().get()), COLUMNS));
    }

    private void choose(int index) {
        if (index < codes.length) {
            model.codePoint().set(codes[index]);
        }
    }

    private final class GlyphRowCell extends ListCell<Integer> {
        private final int[] argb = new int[COLUMNS * CELL * CELL];
        private final PixelBuffer<IntBuffer> buffer =
                new PixelBuffer<>(COLUMNS * CELL, CELL, IntBuffer.wrap(argb), PixelFormat.getIntArgbPreInstance());
        private final ImageView picture = new ImageView(new WritableImage(buffer));

        GlyphRowCell() {
            setPrefWidth(0);
            // A cell makes an image that is its graphic transparent to the mouse, so the cell takes the press.
            setOnMousePressed(event -> {
                double x = picture.sceneToLocal(event.getSceneX(), event.getSceneY())
                        .getX();
                if (!isEmpty() && x >= 0 && x < COLUMNS * CELL) {
                    choose(getIndex() * COLUMNS + (int) x / CELL);
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Integer row, boolean empty) {
            super.updateItem(row, empty);
            setGraphic(empty ? null : picture);
            draw();
        }

        void draw() {
            if (isEmpty() || getIndex() < 0) {
                return;
            }
            Arrays.fill(argb, GROUND);
            for (int column = 0; column < COLUMNS && getIndex() * COLUMNS + column < codes.length; column++) {
                drawCell(column, codes[getIndex() * COLUMNS + column]);
            }
            buffer.updateBuffer(whole -> null);
        }

        /** Small fonts are enlarged by a whole number, and large ones shrunk. */
        private void drawCell(int column, int code) {
            Glyph glyph = font.glyphOrBox(code);
            double fit = (CELL - 4.0) / Math.max(1, font.lineHeight());
            double scale = fit >= 1 ? Math.floor(fit) : fit;
            int left = (int) ((CELL - glyph.advance() * scale) / 2);
            int baseline = (int) ((CELL - font.lineHeight() * scale) / 2 + font.ascent() * scale);
            int ground = code == model.codePoint().get() ? CHOSEN : GROUND;
            for (int y = 0; y < CELL; y++) {
                int row = (int) Math.floor((y - baseline) / scale);
                for (int x = 0; x < CELL; x++) {
                    boolean lit = glyph.isLit((int) Math.floor((x - left) / scale), row);
                    argb[y * COLUMNS * CELL + column * CELL + x] =
                            (x == CELL - 1 || y == CELL - 1) ? LINE : lit ? LIT : ground;
                }
            }
        }
    }
}
