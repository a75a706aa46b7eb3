package dev.oledsmith.studio.window;

import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.studio.widgets.Widgets;
import org.controlsfx.control.NotificationPane;

/** Shows warnings over the foot of the canvas until they are dismissed or overtaken. */
final class NoticeBar extends NotificationPane {
    NoticeBar() {
        setId("notices");
        setShowFromTop(false);
        // The focus must not stay on a button that is going away, or keys would reach nothing.
        setOnHiding(event -> {
            if (isFocusWithin() && !getContent().isFocusWithin()) {
                Widgets.focusFirstIn(getContent());
            }
        });
    }

    /** Good news only takes an earlier warning away. */
    void show(Notice notice) {
        if (!notice.isWarning()) {
            hide();
            return;
        }
        getActions()
                .setAll(notice.offers().stream()
                        .map(offer -> new org.controlsfx.control.action.Action(offer.label(), event -> {
                            hide();
                            offer.action().run();
                        }))
                        .toList());
        setText(notice.text());
        setGraphic(Widgets.icon("alert-outline"));
        show();
    }
}
